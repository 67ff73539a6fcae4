// Moves each deferred block from the end of the page to its marker. The parser reaches an
// <inlay-arrived> only after the whole block before it, so a block is never moved half-read.
customElements.define("inlay-arrived", class extends HTMLElement {
  connectedCallback() {
    const block = this.previousElementSibling;
    const marker = block && document.getElementById(block.getAttribute("for"));
    if (marker) {
      marker.replaceWith(...block.childNodes);
      block.remove();
    }
    this.remove();
  }
});
