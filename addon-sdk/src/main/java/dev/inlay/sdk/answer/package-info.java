/** What resource methods return, besides HTML: a view, a redirect, or a hook's items. */
@NullMarked
package dev.inlay.sdk.answer;

import org.jspecify.annotations.NullMarked;
