// Loaded on every page.

import "./search.js";

if (document.querySelector(".plane")) import("./map.js");
