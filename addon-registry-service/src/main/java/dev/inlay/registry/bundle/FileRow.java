package dev.inlay.registry.bundle;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "bundle_file")
class FileRow {
  /** The addon, the digest and the path, with slashes between. */
  @Id String address;

  String name;
  String digest;
  byte[] content;

  FileRow() {}

  FileRow(String name, String digest, String path, byte[] content) {
    this.address = name + "/" + digest + "/" + path;
    this.name = name;
    this.digest = digest;
    this.content = content;
  }

  String path() {
    return address.split("/", 3)[2];
  }
}
