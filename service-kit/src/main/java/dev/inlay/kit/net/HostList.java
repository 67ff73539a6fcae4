package dev.inlay.kit.net;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Hosts given as names, as {@code *.suffix}, as IP addresses or as CIDR ranges. A name is matched
 * as written and never looked up, so no DNS answer can put a host on the list.
 */
public final class HostList {
  private static final Pattern NAME = Pattern.compile("(\\*\\.)?[a-z0-9_-]+(\\.[a-z0-9_-]+)*");

  private final List<String> entries;
  private final List<String> names = new ArrayList<>();
  private final List<IpSubnetFilterRule> ranges = new ArrayList<>();

  /**
   * Reads a setting's entries.
   *
   * @throws IllegalArgumentException naming the setting, if an entry is none of the four forms
   */
  public HostList(String setting, List<String> entries) {
    this.entries = List.copyOf(entries);
    for (String entry : entries) {
      try {
        add(entry.strip().toLowerCase(Locale.ROOT));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            setting
                + " has '"
                + entry
                + "', expected a host name, *.suffix, an IP address or a CIDR range",
            e);
      }
    }
  }

  private void add(String entry) {
    int slash = entry.indexOf('/');
    InetAddress address =
        NetUtil.createInetAddressFromIpAddressString(slash < 0 ? entry : entry.substring(0, slash));
    if (address != null) {
      int bits =
          slash < 0
              ? address.getAddress().length * 8
              : Integer.parseInt(entry.substring(slash + 1));
      ranges.add(new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT));
    } else if (NAME.matcher(entry).matches()) {
      names.add(entry);
    } else {
      throw new IllegalArgumentException(entry);
    }
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public boolean contains(String host) {
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
    if (address != null) {
      InetSocketAddress socket = new InetSocketAddress(address, 0);
      return ranges.stream().anyMatch(range -> range.matches(socket));
    }
    String name = host.toLowerCase(Locale.ROOT);
    return names.stream()
        .anyMatch(
            entry ->
                entry.startsWith("*") ? name.endsWith(entry.substring(1)) : name.equals(entry));
  }

  /** Whether this is an HTTP address, without credentials, of a host on the list. */
  public boolean allows(URI address) {
    return ("http".equalsIgnoreCase(address.getScheme())
            || "https".equalsIgnoreCase(address.getScheme()))
        && address.getRawUserInfo() == null
        && address.getHost() != null
        && contains(address.getHost());
  }

  @Override
  public String toString() {
    return String.join(", ", entries);
  }
}
