// Items travel between the stock and the bin. The page already shows where they end up; a stand-in flies there, and
// nothing waits for it.
'use strict';

(() => {
  const TIMING = { duration: 200, easing: 'cubic-bezier(.3, 0, .2, 1)' };
  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  const hidden = new Set();
  const inkOf = item => item.getAttribute('class');
  const seen = item => ({ item, ink: inkOf(item), box: item.getBoundingClientRect(), fill: getComputedStyle(item).fill });
  const all = (track, selector) => [...track.querySelectorAll(selector)].map(seen);
  const look = track => ({ stock: all(track, '.stock > rect:not(.rail)'), arrived: all(track, '.arrived rect') });
  const packed = track => Number(track.parentElement.dataset.packed);
  let before = new Map();

  function fly(from, to, fill, landing) {
    const flier = document.createElement('div');
    const frame = box => ({ left: box.left + scrollX + 'px', top: box.top + scrollY + 'px', width: box.width + 'px', height: box.height + 'px' });
    flier.className = 'flying';
    flier.style.background = fill;
    document.body.append(flier);
    flier.animate([frame(from), frame(to)], TIMING).onfinish = () => flier.remove();
    if (landing) {
      hidden.add(landing.animate({ opacity: [0, 0] }, TIMING));
    }
  }

  /** Pairs each item in a bin with its place in the stock: the last of its colour, or the end of a gauge. */
  function pairs(arrived, stock) {
    const left = [...stock];
    return arrived.flatMap(inBin => {
      const alike = left.filter(other => other.ink === inBin.ink);
      const place = alike.at(-1) ?? stock.at(-1);
      if (alike.length > 1) {
        left.splice(left.indexOf(place), 1);
      }
      const isGauge = place?.box.width > inBin.box.width;
      const box = isGauge ? new DOMRect(place.box.right - 8, place.box.top, 8, place.box.height) : place?.box;
      return place ? [{ inBin, box, item: isGauge ? null : place.item }] : [];
    });
  }

  /** Lanes that are wider than the screen keep the current bin in view. */
  function follow() {
    for (const lanes of document.querySelectorAll('.lanes')) {
      const bin = lanes.querySelector('.current')?.getBoundingClientRect();
      const view = lanes.getBoundingClientRect();
      if (bin && lanes.scrollWidth > lanes.clientWidth && (bin.left < view.left + bin.width || bin.right > view.right - bin.width)) {
        lanes.scrollLeft += bin.left - view.left - view.width / 3;
      }
    }
  }

  document.addEventListener('playground:swapping', () => {
    // The elements are about to stand for other items.
    hidden.forEach(animation => animation.cancel());
    hidden.clear();
    const tracks = calm.matches ? [] : [...document.querySelectorAll('.track')];
    before = new Map(tracks.map(track => [track, { packed: packed(track), scenario: scenario(), ...look(track) }]));
  });

  const scenario = () => playground.link().replace(/[?&](step|moves|dealt|guesses|figures|hint|stop|mode)=[^&]*/g, '');

  document.addEventListener('playground:swapped', () => {
    follow();
    before.forEach((then, track) => {
      if (!track.isConnected || packed(track) === then.packed || scenario() !== then.scenario) {
        return;
      }
      const now = look(track);
      if (packed(track) > then.packed) {
        pairs(now.arrived, then.stock).forEach(({ inBin, box }) => fly(box, inBin.box, inBin.fill));
        track.querySelectorAll('.arrived').forEach(items => hidden.add(items.animate({ opacity: [0, 0] }, TIMING)));
      } else {
        pairs(then.arrived, now.stock).forEach(({ inBin, box, item }) => fly(inBin.box, box, inBin.fill, item));
      }
    });
  });

  follow();
})();
