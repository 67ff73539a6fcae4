/**
 * Uploaded files. Each is checked, given a random key, and put in a {@link
 * dev.inlay.content.file.Shelf}: a local folder or an S3 bucket. A key never leaves the addon once
 * a row holds it. A download is asked for by its row, and so passes that row's access and
 * narrowing.
 */
@NullMarked
package dev.inlay.content.file;

import org.jspecify.annotations.NullMarked;
