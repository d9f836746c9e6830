// Keys, autoplay, the slider and the clipboard. All that they do goes through the queue in requests.js.
'use strict';

(() => {
  const byId = id => document.getElementById(id);
  const step = () => Number(document.querySelector('[data-testid=step]').dataset.value);
  const atEnd = () => step() >= Number(byId('slider').max);
  const KEYS = { ArrowRight: 'next', ArrowLeft: 'back', Home: 'first', End: 'last', e: 'event', E: 'event' };
  let timer = 0;
  let dragging = false;

  function stop() {
    if (timer) {
      clearTimeout(timer);
      timer = 0;
      byId('autoplay')?.replaceChildren('Play');
      byId('announce').textContent = byId('stage').dataset.say;
      playground.flush();
    }
  }

  function tick(first) {
    if (playground.isIdle()) {
      const speed = Number(byId('speed').value);
      playground.enqueue({ ops: [first && atEnd() ? 'first' : 'next'], replace: !first, quiet: speed > 1 });
    }
    timer = setTimeout(tick, 1000 / Number(byId('speed').value), false);
  }

  function toggle() {
    if (timer) {
      stop();
    } else {
      byId('autoplay').replaceChildren('Pause');
      tick(true);
    }
  }

  function followCurrentBin() {
    const lanes = byId('lanes');
    const bin = lanes?.querySelector('.current')?.getBoundingClientRect();
    if (bin) {
      const view = lanes.getBoundingClientRect();
      if (bin.left < view.left + bin.width || bin.right > view.right - bin.width) {
        lanes.scrollLeft += bin.left - view.left - view.width / 3;
      }
    }
  }

  document.addEventListener('playground:failed', stop);
  document.addEventListener('playground:settled', () => {
    followCurrentBin();
    if (byId('slider') && playground.isIdle()) {
      if (!dragging) {
        byId('slider').value = step();
      }
      if (document.activeElement !== byId('go-to')) {
        byId('go-to').value = step();
      }
      if (atEnd()) {
        stop();
      }
      if (!timer) {
        playground.flush();
      }
    }
  });

  document.addEventListener('submit', stop);
  document.addEventListener('input', ({ target }) => {
    if (target.id === 'slider') {
      stop();
      playground.enqueue({ ops: [target.value], replace: dragging, quiet: dragging });
      dragging = true;
    }
  });
  document.addEventListener('change', () => dragging = false);

  document.addEventListener('keydown', event => {
    const typing = event.target.closest('input, textarea, select, .scroll');
    if (!byId('controls') || typing || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (Object.hasOwn(KEYS, event.key)) {
      stop();
      playground.enqueue({ ops: [KEYS[event.key]] });
    } else if (event.key === ' ' && !event.target.closest('button, summary')) {
      toggle();
    } else {
      return;
    }
    event.preventDefault();
  });

  async function copy(button) {
    const source = byId(button.dataset.copy);
    if (!source && byId('bulk')) {
      playground.notify('This scenario is too long for a link. Share offers it as a file.');
      return;
    }
    const text = source?.value ?? new URL(playground.link(), document.body.dataset.base || location.href).href;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Plain http, as in a classroom, has no clipboard object.
      const field = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
      button.after(field);
      field.select();
      document.execCommand('copy');
      field.remove();
      button.focus();
    }
    byId('announce').textContent = 'Copied.';
    button.classList.add('copied');
    setTimeout(() => button.classList.remove('copied'), 1500);
  }

  document.addEventListener('click', ({ target }) => {
    if (target.id === 'autoplay') {
      toggle();
    } else if (target.dataset?.copy !== undefined) {
      copy(target);
    } else if (target.id === 'notice') {
      playground.notify('');
    }
  });

  // An embedded run in our own guide sizes its frame to fit.
  if (window.frameElement?.classList.contains('live')) {
    let tallest = 0;
    new ResizeObserver(() => {
      tallest = Math.max(tallest, document.body.offsetHeight + 2);
      frameElement.style.height = tallest + 'px';
    }).observe(document.body);
  }
  followCurrentBin();
})();
