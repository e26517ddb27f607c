// Formulas that a script puts on the page.

let queue = window.formulasTypeset;

/** Typesets the `.arithmatex` elements inside the given ones. MathJax takes one job at a time. */
export function typeset(...elements) {
  queue = queue.then(() => window.MathJax.typesetPromise(elements)).then(markScrollable);
  return queue;
}

/** What scrolls sideways must be within reach of the keyboard. */
export function markScrollable() {
  const candidates = ".md-typeset :is(.arithmatex, .md-typeset__scrollwrap, pre > code)";
  const elements = [...document.querySelectorAll(candidates)];
  const scrolling = elements.map((each) => each.clientWidth > 0 && each.scrollWidth > each.clientWidth);
  elements.forEach((each, index) => {
    if (scrolling[index]) each.tabIndex = 0;
    else each.removeAttribute("tabindex");
  });
}
