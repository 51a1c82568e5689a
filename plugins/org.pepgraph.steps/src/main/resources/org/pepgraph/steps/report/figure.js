"use strict";
// Draws a figure as one SVG: ECharts lays out the axes and shows the tooltips, and every mark is a
// shape at a pixel position. The measures are those of the Java2D renderer.
const drawFigure = (() => {
  const [MARGIN, TITLE, LINE, DOT] = [12, 30, 20, 8];
  const [INK, FAINT, FAMILY] = ["#222222", "#555b62", "Arial, Helvetica, sans-serif"];
  const [BIG, BOLD, TEXT, SMALL] = ["bold 15px", "bold 12px", "12px", "11px"].map(f => `${f} ${FAMILY}`);
  const ruler = document.createElement("canvas").getContext("2d");
  const has = value => value !== undefined;
  const most = values => values.reduce((a, b) => Math.max(a, b), 0);

  function width(text, font) {
    ruler.font = font;
    return ruler.measureText(text ?? "").width;
  }

  function inkOn(hex) {
    const [r, g, b] = [1, 3, 5].map(at => parseInt(hex.substr(at, 2), 16));
    return 0.3 * r + 0.59 * g + 0.11 * b > 140 ? INK : "#ffffff";
  }

  const text = (words, font, fill, x, y, align = "center", rotation = 0) => words &&
    { type: "text", x, y, rotation, silent: true, style: { text: words, font, fill, align, lineHeight: 16, verticalAlign: "middle" } };
  const polygon = (...points) => ({ type: "polygon", shape: { points } });
  const rect = (x, y, w, h, r = 0) => ({ type: "rect", shape: { x, y, width: w, height: h, r } });
  const stroke = (points, colour, lineWidth, more) =>
    ({ type: "polyline", shape: { points }, style: { stroke: colour, fill: "none", lineWidth, ...more } });
  const arrow = ([x, y], angle, fill) =>
    ({ ...polygon([0, 0], [-8, -4], [-8, 4]), x, y, rotation: -angle, style: { fill } });

  function shape(symbol, x, y, w, h) {
    const r = h / 2;
    switch (symbol) {
      case "DIAMOND": return polygon([x - 1.1 * r, y], [x, y - 1.1 * r], [x + 1.1 * r, y], [x, y + 1.1 * r]);
      case "SQUARE": return rect(x - 0.85 * r, y - 0.85 * r, 1.7 * r, 1.7 * r);
      case "TRIANGLE": return polygon([x - r, y + r], [x, y - r], [x + r, y + r]);
      case "BOX": return rect(x - w / 2, y - r, w, h, 2);
      case "LINE": return rect(x - w / 2, y - 1, w, 2);
      default: return { type: "circle", shape: { cx: x, cy: y, r } };
    }
  }

  const symbol = (item, x, y, w, h) => ({
    ...shape(item.symbol, x, y, w, h),
    style: { fill: item.colour, stroke: item.outline ?? mix(item.colour, INK, 0.45), lineWidth: item.outline ? 3 : 0.8 },
  });

  const indent = key => (key.symbol === "NONE" ? 0 : 20);
  const keyWidth = key => indent(key) + width(key.label, TEXT) + 16;

  function legendLines(keys, room) {
    const lines = [];
    let used = 0;
    for (const key of keys ?? []) {
      if (!lines.length || used + keyWidth(key) > room || key.symbol === "NONE") {
        lines.push([]);
        used = 0;
      }
      lines.at(-1).push(key);
      used += keyWidth(key);
    }
    return lines;
  }

  function legend(sheet, keys, left, top, room) {
    legendLines(keys, room).forEach((line, row) => {
      const y = top + (row + 0.5) * LINE;
      let x = left + (room - line.reduce((sum, key) => sum + keyWidth(key), 0) + 16) / 2;
      for (const key of line) {
        sheet.add([indent(key) && symbol(key, x + 7, y, 14, 12), text(key.label, TEXT, INK, x + indent(key), y, "left")]);
        x += keyWidth(key);
      }
    });
  }

  function axisOption(sheet, axis, nameGap, gridLines, labels) {
    const common = {
      gridIndex: sheet.grid.length, name: axis.label, nameLocation: "middle", nameGap,
      nameTextStyle: { color: INK, fontSize: 12 },
      axisLine: { show: true, onZero: false, lineStyle: { color: "#808080" } },
      axisTick: { show: true, length: 3, alignWithLabel: true },
    };
    const axisLabel = { color: INK, fontSize: 11, margin: 6, ...labels };
    return axis.scale === "CATEGORIES"
      ? { ...common, type: "category", data: axis.ticks.map((_, i) => `${i}`),
        axisLabel: { ...axisLabel, formatter: i => axis.ticks[i] } }
      : { ...common, type: "value", min: 0, max: axis.ticks.length - 1, interval: 1,
        splitLine: { show: gridLines, lineStyle: { color: "#e8eaed" } },
        axisLabel: { ...axisLabel, formatter: i => axis.ticks[i] } };
  }

  /** Adds the axes, and returns what turns a place into a pixel. */
  function axes(sheet, chart, cell) {
    const [across, down] = chart.flipped ? [chart.y, chart.x] : [chart.x, chart.y];
    const widest = axis => most(axis.ticks.map(tick => width(tick, SMALL)));
    const left = widest(down) + (down.label ? 34 : 14);
    const w = cell.w - left - 18;
    const room = w / across.ticks.length;
    const upright = across.scale === "CATEGORIES" && widest(across) > Math.max(24, room - 8);
    const labels = upright ? widest(across) : 12;
    const h = cell.h - labels - (across.label ? 38 : 18);
    const skip = (needed, given) => Math.ceil(needed / given) - 1;
    const pairs = across.ticks.map((tick, i) => width(tick + (across.ticks[i - 1] ?? ""), SMALL));
    const spacing = most(pairs) / 2 + (pairs.length > 12 ? 10 : 0);
    const named = down.scale === "CATEGORIES";
    sheet.xAxis.push(axisOption(sheet, across, labels + 13, !!chart.flipped,
      { rotate: upright ? 90 : 0, interval: skip(upright ? 11 : spacing, room) }));
    sheet.yAxis.push({ inverse: named, ...axisOption(sheet, down, widest(down) + 14, !chart.flipped,
      { interval: skip(11, h / down.ticks.length) }) });
    sheet.grid.push({ left: cell.x + left, top: cell.y + 8, width: w, height: h });
    const part = (axis, value) => Math.max(0, Math.min(1, (value - axis.min) / (axis.max - axis.min)));
    return (x, y) => {
      const up = part(down, chart.flipped ? x : y);
      return [cell.x + left + w * part(across, chart.flipped ? y : x), cell.y + 8 + h * (named ? up : 1 - up)];
    };
  }

  const hasInterval = mark => mark && has(mark.low) && has(mark.high);

  function line(sheet, series, at) {
    const runs = test => series.marks.reduce((all, mark) => {
      if (test(mark)) all.at(-1).push(mark); else all.push([]);
      return all;
    }, [[]]).filter(run => run.length > 1);
    for (const run of runs(hasInterval)) {
      const points = [...run.map(m => at(m.x, m.high)), ...run.map(m => at(m.x, m.low)).reverse()];
      sheet.add([{ ...polygon(...points), silent: true, style: { fill: series.colour, opacity: 0.2 } }]);
    }
    for (const run of runs(mark => has(mark.y))) {
      const opacity = series.marks.at(-1).opacity ?? 1;
      sheet.add([stroke(run.map(m => at(m.x, m.y)), series.colour, series.weight, { opacity })], series.name);
    }
  }

  function markShapes(chart, series, mark, at) {
    const fill = mark.colour ?? series.colour;
    const opacity = mark.opacity ?? 1;
    const [x, y] = at(mark.x, mark.y);
    const dot = () => (has(mark.y)
      ? [{ ...shape(series.symbol, x, y, DOT, DOT), style: { fill, opacity: series.symbol === "NONE" ? 0 : opacity } },
        text(mark.label, SMALL, INK, x, y - 12)]
      : []);
    switch (series.kind) {
      case "LINE": return dot();
      case "POINTS": {
        if (!hasInterval(mark)) return dot();
        const [low, high, upwards] = [at(mark.x, mark.low), at(mark.x, mark.high), chart.flipped ? 0 : -Math.PI / 2];
        return [stroke([low, high], fill, series.weight, { opacity }),
          mark.low < chart.y.min && arrow(low, upwards + Math.PI, fill),
          mark.high > chart.y.max && arrow(high, upwards, fill), ...dot()];
      }
      case "SEGMENTS": {
        const end = at(mark.end, mark.y);
        return has(mark.y)
          ? [stroke([[x, y], end], fill, series.weight, { opacity }), text(mark.label, SMALL, INK, (x + end[0]) / 2, y - 12)]
          : [];
      }
      case "RULES": {
        const ends = ["min", "max"].map(end => at(mark.x ?? chart.x[end], mark.y ?? chart.y[end]));
        return [{ ...stroke(ends, fill, 1, { lineDash: [4, 3] }), silent: true }];
      }
      default: {
        if (!has(mark.high)) return [];
        const [[x1, y1], [x2, y2]] = [at(mark.x, mark.low), at(mark.end, mark.high)];
        const [w, h] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
        return [{ ...rect(Math.min(x1, x2), Math.min(y1, y2), w, h), style: { fill, opacity } },
          h >= 12 && w >= width(mark.label, SMALL) + 4 && text(mark.label, SMALL, inkOn(fill), (x1 + x2) / 2, (y1 + y2) / 2)];
      }
    }
  }

  function chart(sheet, panel, cell) {
    const at = axes(sheet, panel, cell);
    for (const series of panel.series) {
      if (series.kind === "LINE") line(sheet, series, at);
      for (const mark of series.marks) {
        const tip = mark.tip ?? (has(mark.y) ? Number(Number(mark.y).toPrecision(4)) : "");
        sheet.add(markShapes(panel, series, mark, at), `${series.name ?? ""}\n${tip}`);
      }
    }
  }

  function link(sheet, edge, from, to) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const bend = (edge.bend ?? 0) / Math.max(1, Math.hypot(dx, dy));
    const [mx, my] = [from.x + dx / 2 + dy * bend, from.y + dy / 2 - dx * bend];
    const [cpx1, cpy1] = [mx + dy * bend, my - dx * bend];
    const angle = Math.atan2(to.y - cpy1, to.x - cpx1);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const short = edge.arrow ? Math.min(to.w / Math.abs(cos), to.h / Math.abs(sin)) / 2 : 0;
    const [x2, y2] = [to.x - short * cos, to.y - short * sin];
    sheet.add([
      { type: "bezierCurve", silent: true, shape: { x1: from.x, y1: from.y, cpx1, cpy1, x2, y2 },
        style: { stroke: edge.colour, fill: "none", lineWidth: 1.1 } },
      edge.arrow && arrow([x2, y2], angle, edge.colour), text(edge.label, SMALL, INK, mx, my - 8)]);
  }

  function drawing(sheet, panel, cell) {
    const size = panel.nodeSize;
    const margin = (level, upright) => size / 2 + 10 + most(panel.nodes.map(node =>
      (node.side === upright ? width(node.label, SMALL) : node.side === level && node.label ? 14 : 0)));
    const [top, bottom, gap] = [margin("ABOVE", "RISING"), margin("BELOW", "HANGING"), size / 2 + 5];
    const xs = positions(panel);
    const boxes = panel.nodes.map((node, i) => ({
      x: cell.x + size + xs[i] * (cell.w - 2 * size), y: cell.y + top + node.y * (cell.h - top - bottom), h: size,
      w: node.symbol === "BOX" && node.side === "INSIDE" ? Math.max(size, width(node.label, SMALL) + 10) : size,
    }));
    panel.links.forEach(edge => link(sheet, edge, boxes[edge.from], boxes[edge.to]));
    panel.nodes.forEach((node, i) => {
      const { x, y, w, h } = boxes[i];
      const place = {
        INSIDE: [inkOn(node.colour), x, y], ABOVE: [INK, x, y - gap - 6], BELOW: [INK, x, y + gap + 6],
        RISING: [INK, x, y - gap, "left", Math.PI / 2], HANGING: [INK, x, y + gap, "right", Math.PI / 2],
      }[node.side];
      sheet.add([symbol(node, x, y, w, h), text(node.label, SMALL, ...place)], node.tip, node.onclick);
    });
  }

  /** Fills the sheet and returns its height. */
  function layOut(sheet, figure) {
    const w = (figure.width - 2 * MARGIN) / figure.columns;
    const head = LINE * most(figure.panels.map(panel => !!panel.title + !!panel.note));
    const row = head + figure.panelHeight + MARGIN + LINE * most(figure.panels.map(p => legendLines(p.legend, w).length));
    sheet.add([text(figure.title, BIG, INK, MARGIN, MARGIN + 10, "left")]);
    figure.panels.forEach((panel, i) => {
      const top = MARGIN + TITLE + Math.floor(i / figure.columns) * row;
      const cell = { x: MARGIN + (i % figure.columns) * w, y: top + head, w, h: figure.panelHeight };
      const middle = cell.x + w / 2;
      sheet.add([text(panel.title, BOLD, INK, middle, top + 10), text(panel.note, TEXT, FAINT, middle, cell.y - 12)]);
      if (panel.type === "Drawing") drawing(sheet, panel, cell);
      else if (panel.series?.length) chart(sheet, panel, cell);
      else sheet.add([text(panel.text ?? "There is no data to show.", TEXT, FAINT, middle, cell.y + cell.h / 2)]);
      legend(sheet, panel.legend, cell.x, cell.y + cell.h, w);
    });
    const bottom = MARGIN + TITLE + Math.ceil(figure.panels.length / figure.columns) * row;
    legend(sheet, figure.legend, 0, bottom, figure.width);
    return bottom + legendLines(figure.legend, figure.width).length * LINE + MARGIN / 2;
  }

  return (figure, place) => {
    const items = [];
    const add = (shapes, tip, onclick) => items.push({ shapes: shapes.filter(Boolean), tip: tip?.trim(), onclick });
    const sheet = { grid: [], xAxis: [], yAxis: [], add };
    const height = layOut(sheet, figure);
    const picture = echarts.init(place, null, { renderer: "svg", width: figure.width, height });
    picture.setOption({
      animation: false, backgroundColor: "#ffffff", textStyle: { fontFamily: FAMILY },
      grid: sheet.grid, xAxis: sheet.xAxis, yAxis: sheet.yAxis,
      tooltip: { confine: true, formatter: ({ dataIndex }) =>
        (items[dataIndex].tip ? element("div", { className: "tip" }, items[dataIndex].tip) : "") },
      series: [{
        type: "custom", coordinateSystem: "none", progressive: 0, z: 5, data: items.map((_, i) => i),
        renderItem: ({ dataIndex }) => ({ type: "group", children: items[dataIndex].shapes.map(one =>
          ({ ...one, z2: dataIndex, emphasisDisabled: true, cursor: items[dataIndex].onclick ? "pointer" : "default" })) }),
      }],
    });
    picture.on("click", ({ dataIndex }) => setTimeout(items[dataIndex].onclick ?? (() => {})));
    place.querySelector("svg").setAttribute("viewBox", `0 0 ${figure.width} ${height}`);
  };
})();

/** The colour that lies a fraction of the way from one to another. */
function mix(from, to, fraction) {
  const channel = (hex, at) => parseInt(hex.substr(at, 2), 16);
  return `#${[1, 3, 5].map(at => Math.round(channel(from, at) * (1 - fraction) + channel(to, at) * fraction)
    .toString(16).padStart(2, "0")).join("")}`;
}
