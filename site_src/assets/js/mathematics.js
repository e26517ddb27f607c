// Formulas that a script puts on the page.

let queue = window.formulasTypeset;

/** Resolves when MathJax has done all that was asked of it so far. */
export const whenTypeset = () => queue;

/**
 * Typesets the `.arithmatex` elements inside an element. MathJax takes one job at a time, so a change to
 * the element's content is best given as `change`, which is called when its turn has come.
 */
export function typeset(element, change) {
  queue = queue.then(async () => {
    if (change) {
      window.MathJax.typesetClear([element]);
      change();
    }
    await window.MathJax.typesetPromise([element]);
    markScrollable();
  });
  return queue;
}

/** Lets a formula that is wider than its line scroll, and puts all that scrolls within the keyboard's reach. */
export function markScrollable() {
  const inline = [
    ...document.querySelectorAll(".md-typeset span.arithmatex:not(.display, .display *, table:not(.families) *)"),
  ];
  for (const each of inline) each.classList.remove("too-wide");
  const pageEdge = document.querySelector(".md-content").getBoundingClientRect().right;
  const tooWide = inline.filter((each) => each.getBoundingClientRect().right > pageEdge);
  for (const each of tooWide) each.classList.add("too-wide");

  const boxes = [
    ...document.querySelectorAll(".md-typeset :is(.arithmatex, .md-typeset__scrollwrap, pre > code)"),
  ];
  const scrolls = (box) =>
    box.scrollWidth > box.clientWidth || (box.matches("code") && box.scrollHeight > box.clientHeight);
  const scrolling = new Set(boxes.filter((box) => box.clientWidth > 0 && scrolls(box)));
  for (const box of boxes) {
    if (scrolling.has(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}
