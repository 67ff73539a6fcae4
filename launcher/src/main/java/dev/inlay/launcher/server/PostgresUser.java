package dev.inlay.launcher.server;

import com.sun.security.auth.module.UnixSystem;
import dev.inlay.launcher.process.Program;
import dev.inlay.launcher.support.LaunchException;
import dev.inlay.launcher.support.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Who PostgreSQL runs as. It refuses root, so root runs it as nobody. Where nobody can't reach the
 * files, as under /root, the process keeps a capability to pass through folders, or is nobody only
 * inside a user namespace. No folder's permissions change.
 *
 * @param wrapper the command that switches to the user
 * @param uid the owner that the database files need
 */
record PostgresUser(List<String> wrapper, int uid) {
  private static final int NOBODY = 65_534;

  /** The least privileged way that works here. */
  static PostgresUser find(Path program, Path folder) throws IOException, InterruptedException {
    int uid = (int) new UnixSystem().getUid();
    if (uid != 0) {
      return new PostgresUser(List.of(), uid);
    }
    List<PostgresUser> ways =
        List.of(
            nobodyWith("dac_read_search"),
            // Containers usually have this wider capability, but not the one above.
            nobodyWith("dac_override"),
            new PostgresUser(List.of("unshare", "--user"), 0));
    for (PostgresUser way : ways) {
      if (Program.succeeds(way.command(Path.of("ls"), program.toString(), folder.toString()))) {
        return way;
      }
    }
    throw new LaunchException(
        "PostgreSQL refuses to run as root, and neither 'setpriv' nor 'unshare' can switch to"
            + " another user here. Install util-linux, or run Inlay as a normal user.");
  }

  private static PostgresUser nobodyWith(String capability) {
    return new PostgresUser(
        List.of(
            "setpriv",
            "--reuid=" + NOBODY,
            "--regid=" + NOBODY,
            "--clear-groups",
            // Without this bit, access(2) ignores the capability.
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+" + capability,
            "--ambient-caps=+" + capability),
        NOBODY);
  }

  /** A command line that runs as this user. The caller may add to it. */
  List<String> command(Path program, String... arguments) {
    List<String> command = new ArrayList<>(wrapper);
    command.add(program.toString());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Hands a folder to this user. The top goes last, so that it vouches for the rest. */
  void own(Path folder) throws IOException {
    if (!Files.getAttribute(folder, "unix:uid").equals(uid)) {
      List<Path> paths = Trees.walk(folder);
      for (int i = paths.size() - 1; i >= 0; i--) {
        Files.setAttribute(paths.get(i), "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }
}
