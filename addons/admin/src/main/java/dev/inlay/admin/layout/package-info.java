/** The frame around every screen, and the tables, cards and charts that go inside it. */
@NullMarked
package dev.inlay.admin.layout;

import org.jspecify.annotations.NullMarked;
