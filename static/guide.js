// The guide's k: both futures follow the slider while it is dragged.
'use strict';

(() => {
  let wanted = null;

  document.addEventListener('input', ({ target }) => {
    if (target.id === 'crossing-k') {
      wanted = target.value;
      playground.enqueue({ ops: ['crossing:' + wanted], quiet: true });
    }
  });

  // A late reply must not pull the thumb back.
  document.addEventListener('playground:swapped', () => {
    const slider = document.getElementById('crossing-k');
    if (slider && wanted !== null) {
      slider.value = wanted;
    }
  });

  document.addEventListener('playground:settled', () => {
    if (playground.isIdle()) {
      wanted = null;
    }
  });
})();
