"use strict";
// Unpacks the data and draws each block in its place.
(async () => {
  const places = [...document.querySelectorAll(".block")];
  document.querySelectorAll("table").forEach(makeSortable);
  if (!window.DecompressionStream) {
    places.forEach(place => place.append("The figures need a browser from 2023 or later."));
    return;
  }
  const packed = atob(document.getElementById("data").textContent);
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const { sections } = await new Response(reader).json();
  const show = { Figure: (place, figure) => showFigures(place, [figure]), Catalogue: showCatalogue, Atlas: showAtlas };
  sections[0].blocks.forEach((block, i) => show[block.type](places[i], block));
  document.body.classList.add("ready");
})();
