// Leads from a landing page to the description, in the reader's language, keeping the fragment.
"use strict";
(() => {
  const { root = "", page = "", languages = "" } = document.currentScript?.dataset ?? {};
  const folders = new URLSearchParams(languages.replaceAll(" ", "&"));

  /** @returns {string} */
  function languageFolder() {
    for (const tag of navigator.languages) {
      for (const subtags = tag.toLowerCase().split("-"); subtags.length > 0; subtags.pop()) {
        const folder = folders.get(subtags.join("-"));
        if (folder !== null) return folder;
      }
    }
    return "";
  }

  location.replace(root + languageFolder() + page + location.hash);
})();
