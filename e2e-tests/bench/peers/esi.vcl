vcl 4.1;

backend origin {
  .host = "127.0.0.1";
  .port = "@ORIGIN@";
}

sub vcl_recv {
  unset req.http.Cookie;
  if (req.esi_level == 0) {
    set req.url = regsub(req.url, "^/page/", "/esi/");
    set req.http.X-Gzip = req.http.Accept-Encoding ~ "gzip";
  }
  if (req.url ~ "^/(live|slow)/") {
    return (pass);
  }
}

# One copy is kept compressed and one plain, so that neither kind of client pays for the other.
sub vcl_hash {
  hash_data(req_top.http.X-Gzip);
}

sub vcl_backend_response {
  set beresp.do_esi = bereq.url ~ "^/esi/";
  set beresp.do_gzip = bereq.http.X-Gzip == "true" && !bereq.uncacheable;
  set beresp.ttl = 1h;
}
