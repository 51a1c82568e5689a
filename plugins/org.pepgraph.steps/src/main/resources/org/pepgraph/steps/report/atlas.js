"use strict";
// Finds a protein's component and makes a figure of it, by the rules of the Java package "pictures".
// A report cannot hold ready figures of ten thousand components.
const showAtlas = (() => {
  const [MAX_PROTEINS, MAX_PEPTIDES, MAX_EDGES, ROOM, CHARACTER, TIP_LINES] = [24, 60, 150, 900, 8, 12];
  const [NEAR_PEPTIDES, NEAR_EDGES] = [16, 80];
  const key = (label, symbol, colour, outline) => ({ label, symbol, colour, outline });
  const PROTEIN = key("protein node", "CIRCLE", "#009e73");
  const CONTAMINANT = key("contaminant", "CIRCLE", "#f0e442");
  const CHOSEN = key("chosen protein", "CIRCLE", "#ffffff", "#222222");
  const UNIQUE = key("unique peptide node", "DIAMOND", "#d5401e");
  const SHARED = key("shared peptide node", "SQUARE", "#0072b2");
  const NO_RATIO = key("no ratio", "BOX", "#969ca3");
  const RAMP = ["#542788", "#998ec3", "#f7f7f7", "#f1a340", "#b35806"];
  const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
  const isReadable = (proteins, peptides, edges) => proteins <= MAX_PROTEINS && peptides <= MAX_PEPTIDES && edges <= MAX_EDGES;

  /** Reads what the Java class PackedInts wrote. */
  function unpack(text) {
    const numbers = [];
    for (let i = 0, number = 0, shift = 0; i < text.length; i++) {
      const digit = text.charCodeAt(i);
      number |= (digit - (digit >= 93 ? 93 : 48)) << shift;
      shift += 5;
      if (digit < 93) {
        numbers.push(number);
        number = shift = 0;
      }
    }
    return numbers;
  }

  function components(graphs) {
    const numbers = unpack(graphs.nodes);
    const all = [];
    let [at, name] = [0, 0];
    const list = () => numbers.slice(at + 1, at += 1 + numbers[at]);
    const peptide = () => {
      const [size, named, zigzag] = [numbers[at++], numbers[at++], numbers[at++] - 1];
      const ratio = zigzag < 0 ? undefined : ((zigzag >> 1) ^ -(zigzag & 1)) / 1000;
      return { size, names: graphs.peptides.slice(name, name += named), ratio, proteins: list() };
    };
    while (at < numbers.length) {
      const [proteins, peptides] = [{ length: numbers[at++] }, { length: numbers[at++] }];
      all.push({ number: all.length + 1, proteins: Array.from(proteins, list), peptides: Array.from(peptides, peptide) });
    }
    return all;
  }

  /** The protein nodes that some peptide nodes touch, each with its edges, most edges first. */
  function degrees(peptides) {
    const edges = new Map();
    peptides.forEach(peptide => peptide.proteins.forEach(protein => edges.set(protein, (edges.get(protein) ?? 0) + 1)));
    return [...edges].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  }

  function around(component, centre) {
    const own = component.peptides.filter(peptide => peptide.proteins.includes(centre));
    const peptides = [...own].sort((a, b) => a.proteins.length - b.proteins.length).slice(0, NEAR_PEPTIDES);
    const proteins = [centre];
    let edges = peptides.length;
    for (const [protein, shared] of degrees(peptides).filter(([one]) => one !== centre)) {
      edges += shared;
      if (proteins.length === MAX_PROTEINS || edges > NEAR_EDGES) break;
      proteins.push(protein);
    }
    const part = (shown, all, noun) => `${shown < all ? `${shown} of ` : ""}its ${counted(all, noun)}`;
    return { proteins, peptides, note: ": too large to draw. This is one protein node with " +
      `${part(peptides.length, own.length, "peptide node")} and ${part(proteins.length - 1, degrees(own).length - 1, "neighbour")}.` };
  }

  function shortened(text, length) {
    const letters = [...text];
    return letters.length <= length ? text : [...letters.slice(0, length / 2), "…", ...letters.slice(1 - length / 2)].join("");
  }

  const label = (name, members) => shortened(name, 24) + (members > 1 ? ` +${members - 1}` : "");

  function tipLines(names, all) {
    const shown = names.slice(0, TIP_LINES);
    return shown.length && all > shown.length ? [...shown, `and ${count(all - shown.length)} more`] : shown;
  }

  /** Sets the labels of a row level or upright, and returns their height. */
  function turn(row, level, upright) {
    const width = CHARACTER * Math.max(0, ...row.map(node => node.label.length));
    const fits = row.length * (width + CHARACTER) <= ROOM;
    row.forEach(node => { node.side = fits ? level : upright; });
    return fits ? 14 : width;
  }

  function proteinNode(atlas, members, chosen, keys) {
    const fill = members.some(member => atlas.contaminants.has(member)) ? CONTAMINANT : PROTEIN;
    const border = members.some(member => atlas.marked.has(member)) ? atlas.markKey : chosen === undefined ? undefined : CHOSEN;
    keys.add(fill).add(border);
    const lines = members.map(member => atlas.accessions[member] +
      (atlas.contaminants.has(member) ? " (contaminant)" : "") + (atlas.marked.has(member) ? ` (${atlas.mark})` : ""));
    return { y: 0, symbol: "CIRCLE", colour: fill.colour, outline: border?.outline, tip: tipLines(lines, lines.length).join("\n"),
      label: label(atlas.accessions[chosen ?? members[0]], members.length), onclick: () => atlas.search(atlas.accessions[members[0]]) };
  }

  function peptideNode({ size, names, ratio, proteins }, limit, keys) {
    const kind = proteins.length === 1 ? UNIQUE : SHARED;
    const lines = [`${counted(size, "peptide")} of ${counted(proteins.length, "protein node")}`];
    let { colour } = kind;
    keys.add(kind);
    if (ratio !== undefined) {
      const place = 2 + 2 * ratio / limit;
      const below = Math.min(3, Math.floor(place));
      colour = mix(RAMP[below], RAMP[below + 1], place - below);
      lines.push(`log2 ratio ${ratio}`);
    } else if (limit) {
      colour = NO_RATIO.colour;
      keys.add(NO_RATIO);
    }
    return { y: 1, symbol: kind.symbol, colour, tip: [...lines, ...tipLines(names, size)].join("\n"),
      label: names.length ? label(names[0], size) : counted(size, "peptide") };
  }

  function figure(atlas, dataset, component, found, foundAccession) {
    const edges = component.peptides.reduce((sum, peptide) => sum + peptide.proteins.length, 0);
    const whole = isReadable(component.proteins.length, component.peptides.length, edges);
    const centre = found ?? (whole ? undefined : degrees(component.peptides)[0][0]);
    const accession = foundAccession ?? component.proteins[centre]?.[0];
    const { proteins, peptides, note = "" } = whole
      ? { proteins: component.proteins.map((_, i) => i), peptides: component.peptides } : around(component, centre);
    const limit = Math.max(0, ...peptides.map(({ ratio }) => (ratio === undefined ? 0 : Math.ceil(Math.abs(ratio)) || 1)));
    const keys = new Set();
    const upper = proteins.map(one => proteinNode(atlas, component.proteins[one], one === centre ? accession : undefined, keys));
    const lower = peptides.map(peptide => peptideNode(peptide, limit, keys));
    const links = peptides.flatMap((peptide, j) => proteins.flatMap((protein, i) =>
      (peptide.proteins.includes(protein) ? [{ from: i, to: upper.length + j, colour: "#969ca3" }] : [])));
    const legend = [PROTEIN, CONTAMINANT, CHOSEN, atlas.markKey, UNIQUE, SHARED, NO_RATIO].filter(one => keys.has(one))
      .map(one => (limit && [UNIQUE, SHARED].includes(one) ? { ...one, colour: "#ffffff" } : one));
    if (limit) legend.push(key("log2 ratio:", "NONE"), ...RAMP.map((colour, i) => key(`${limit * (i / 2 - 1)}`, "BOX", colour)));
    const name = centre === undefined ? "Component" : `${shortened(atlas.accessions[accession], 40)} in component`;
    return {
      title: `${name} ${component.number} (${dataset})`, columns: 1, width: 960, legend,
      caption: "A label names one member of its node; +n counts the others.",
      panelHeight: 200 + turn(upper, "ABOVE", "RISING") + turn(lower, "BELOW", "HANGING"),
      panels: [{
        type: "Drawing", nodes: [...upper, ...lower], links,
        nodeSize: Math.min(24, 0.8 * ROOM / Math.max(upper.length, lower.length)),
        note: `${counted(component.proteins.length, "protein node")}, ${counted(component.peptides.length, "peptide node")}${note}`,
      }],
    };
  }

  return (place, packed) => {
    const atlas = { ...packed, contaminants: new Set(unpack(packed.contaminants)), marked: new Set(unpack(packed.marked)),
      markKey: key(packed.mark, "CIRCLE", "#ffffff", "#d5401e"), search: query => pages.run(query) };
    const lower = atlas.accessions.map(accession => accession.toLowerCase());
    const scope = element("select", { ariaLabel: "Dataset", hidden: atlas.datasets.length < 2, onchange: () => pages.run() },
      ...atlas.datasets.map(graphs => element("option", {}, graphs.name)));

    function find(query, typed) {
      const graphs = atlas.datasets[scope.selectedIndex];
      if (!graphs) return [];
      graphs.components ??= components(graphs);
      const page = (name, ...what) => ({ name, figures: () => [figure(atlas, graphs.name, ...what)] });
      if (!query) return graphs.components.map(one => page(`${one.number}: ${counted(one.proteins.length, "protein node")}`, one));
      const finds = [];
      graphs.components.forEach(one => one.proteins.forEach((members, protein) => members.forEach(member => {
        if (lower[member].includes(query)) {
          const name = atlas.accessions[member];
          finds.push({ ...page(name, one, protein, member), fit: (name === typed) + `|${lower[member]}|`.includes(`|${query}|`) });
        }
      })));
      return finds.sort((a, b) => b.fit - a.fit || (a.name < b.name ? -1 : 1));
    }

    place.append(element("p", { className: "hint" },
      "Type an accession or a part of it, or step through the graphs, largest first. Click a protein node to go to it."));
    const pages = browser(place, "Graph", "Accession", find);
    pages.search.before(scope);
    window.addEventListener("target", ({ detail }) => {
      const index = atlas.datasets.findIndex(graphs => graphs.name === detail.dataset);
      if (index >= 0) {
        scope.selectedIndex = index;
        pages.run(detail.accession);
      }
      place.parentNode.scrollIntoView();
    });
  };
})();
