package dev.inlay.content.file;

import dev.inlay.content.setup.Settings;
import dev.inlay.content.sql.Waiting;
import dev.inlay.contracts.text.Percent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.identity.spi.AwsCredentialsIdentity;

/** Keeps files in an S3-compatible bucket, which need not be public. */
final class BucketShelf implements Shelf {
  private static final Duration SILENCE = Duration.ofSeconds(30);
  private static final Duration UPLOAD = Duration.ofMinutes(10);
  private static final String WHAT = "The file storage";

  private final Vertx vertx;
  private final HttpClient http;
  private final Settings.S3 settings;
  private final AwsV4HttpSigner signer = AwsV4HttpSigner.create();

  BucketShelf(Vertx vertx, Settings.S3 settings) {
    this.vertx = vertx;
    this.http =
        vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(256).setMaxWaitQueueSize(256));
    this.settings = settings;
  }

  @Override
  public void put(String key, Path source) throws IOException {
    RequestOptions request =
        sign(HttpMethod.PUT, key, source)
            .putHeader("content-length", String.valueOf(Files.size(source)));
    AsyncFile file =
        vertx
            .fileSystem()
            .openBlocking(source.toString(), new OpenOptions().setWrite(false).setCreate(false));
    try {
      Waiting.on(
          http.request(request.setIdleTimeout(UPLOAD.toMillis()))
              .compose(call -> call.send(file))
              .compose(response -> finish(response, 200)),
          UPLOAD,
          WHAT);
    } finally {
      file.close();
    }
  }

  @Override
  public void send(String key, Span span, HttpServerResponse response) {
    RequestOptions request =
        sign(HttpMethod.GET, key, null).putHeader("range", "bytes=" + span.bounds());
    Waiting.on(
        http.request(request)
            .compose(call -> call.send().compose(answer -> relay(answer, span, response))),
        SILENCE.multipliedBy(2),
        WHAT);
  }

  private static Future<Void> relay(
      HttpClientResponse answer, Span span, HttpServerResponse response) {
    String length = String.valueOf(span.length());
    if (answer.statusCode() / 100 != 2 || !length.equals(answer.getHeader("content-length"))) {
      answer.request().reset();
      return Future.failedFuture(
          "It answered "
              + answer.statusCode()
              + " and not with the "
              + length
              + " bytes asked for");
    }
    response.putHeader("content-length", length).closeHandler(left -> answer.request().reset());
    answer
        .pipe()
        .endOnFailure(false)
        .to(response)
        .onFailure(
            broken -> {
              answer.request().reset();
              response.reset();
            });
    return Future.succeededFuture();
  }

  @Override
  public void delete(String key) {
    Waiting.on(
        http.request(sign(HttpMethod.DELETE, key, null))
            .compose(call -> call.send().compose(response -> finish(response, 404))),
        SILENCE.multipliedBy(2),
        WHAT);
  }

  private static Future<Void> finish(HttpClientResponse response, int alsoGood) {
    return response.statusCode() / 100 == 2 || response.statusCode() == alsoGood
        ? Future.succeededFuture()
        : Future.failedFuture(
            "It answered " + response.statusCode() + "; see the settings inlay.content.s3");
  }

  private RequestOptions sign(HttpMethod method, String key, @Nullable Path payload) {
    String address =
        settings.endpoint().toString().replaceFirst("/$", "")
            + "/"
            + Percent.encode(settings.bucket())
            + "/"
            + key;
    SdkHttpRequest signed =
        signer
            .sign(
                request ->
                    request
                        .identity(
                            AwsCredentialsIdentity.create(
                                settings.accessKey(), settings.secretKey()))
                        .request(
                            SdkHttpRequest.builder()
                                .method(SdkHttpMethod.fromValue(method.name()))
                                .uri(URI.create(address))
                                .build())
                        .payload(() -> open(payload))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "s3")
                        .putProperty(
                            AwsV4HttpSigner.REGION_NAME, settings.region().orElse("us-east-1"))
                        .putProperty(AwsV4HttpSigner.DOUBLE_URL_ENCODE, false)
                        .putProperty(AwsV4HttpSigner.NORMALIZE_PATH, false))
            .request();
    RequestOptions options =
        new RequestOptions()
            .setMethod(method)
            .setAbsoluteURI(address)
            .setConnectTimeout(SILENCE.toMillis())
            .setIdleTimeout(SILENCE.toMillis());
    signed.forEachHeader((name, values) -> values.forEach(value -> options.addHeader(name, value)));
    return options;
  }

  /** The signer doesn't close what it reads, so this closes itself at its end. */
  private static InputStream open(@Nullable Path payload) {
    try {
      return payload == null
          ? InputStream.nullInputStream()
          : new SequenceInputStream(Files.newInputStream(payload), InputStream.nullInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
