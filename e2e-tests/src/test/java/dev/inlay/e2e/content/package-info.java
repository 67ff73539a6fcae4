/** Content types on the real stack: schemas, rows, screens, storage, and their benchmark. */
package dev.inlay.e2e.content;
