// Read by MathJax as it starts. Only elements of class arithmatex are typeset, so other text stays text.
window.formulasTypeset = new Promise((resolve) => {
  window.MathJax = {
    tex: {
      packages: { "[-]": ["html", "noundefined", "noerrors", "require"] },
      processEnvironments: false,
      processEscapes: false,
      processRefs: false,
    },
    chtml: { matchFontHeight: false, scale: 1.08 },
    options: { ignoreHtmlClass: ".*", processHtmlClass: "arithmatex", enableMenu: false },
    startup: {
      elements: [".md-content"],
      pageReady: () => window.MathJax.startup.defaultPageReady().then(resolve),
    },
  };
});
