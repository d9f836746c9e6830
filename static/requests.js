// Sends every change through htmx, one request at a time, and keeps the address bar a link to what is shown.
// A request names the last confirmed state and the operations since, so it can be repeated safely on any server.
'use strict';

window.playground = (() => {
  const byId = id => document.getElementById(id);
  const link = () => byId('stage').dataset.link;
  const address = () => location.pathname + location.search;
  const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const queue = [];
  let current = null;
  let xhr = null;

  function notify(message) {
    byId('notice').textContent = message;
  }

  // The address bar. Browsers ignore History calls that come too fast, so they are rationed, with some kept in
  // reserve for the end of a burst.
  let allowance = 25;
  let unwritten = null;
  let shownAddress = address();

  function writeAddress(reserve) {
    if (unwritten && allowance > reserve) {
      allowance--;
      const isNew = new URL(link(), location.href).search !== location.search;
      history[unwritten === 'push' && isNew && window === top ? 'pushState' : 'replaceState'](null, '', link());
      shownAddress = address();
      unwritten = null;
    }
  }
  setInterval(() => {
    allowance = Math.min(25, allowance + 1);
    writeAddress(5);
  }, 400);
  addEventListener('popstate', () => address() !== shownAddress && location.reload());

  function enqueue(job) {
    const last = queue.at(-1);
    if (job.ops && last?.ops && last.ops.length < 200) {
      last.ops.push(...job.ops);
    } else {
      queue.push(job);
    }
    drain();
  }

  async function drain() {
    while (!current && queue.length) {
      current = queue.shift();
      try {
        await perform(current);
      } finally {
        current = null;
      }
      document.dispatchEvent(new Event('playground:settled'));
      pollIfSearching();
    }
  }

  function send(job, withBulk) {
    const values = withBulk ? { z: byId('bulk').value } : {};
    if (job.form) {
      const form = byId(job.form);
      job.sent = new Map([...form.elements].map(field => [field.id, field.value]));
      const target = job.form === 'upload' ? '#stage' : '#page';
      return htmx.ajax('POST', form.getAttribute('action'), { source: form, target, swap: 'outerHTML', values });
    }
    const more = job.ops ? 'op=' + encodeURIComponent(job.ops.join('~')) : job.query;
    const url = link() + (link().includes('?') ? '&' : '?') + more;
    return htmx.ajax(withBulk ? 'POST' : 'GET', url, { target: job.target ?? '#stage', swap: 'outerHTML', values });
  }

  async function perform(job) {
    let withBulk = false;
    for (let attempt = 0; !job.target || document.querySelector(job.target); attempt++) {
      const slow = setTimeout(() => document.body.classList.add('waiting'), 300);
      await send(job, withBulk).catch(() => {});
      clearTimeout(slow);
      document.body.classList.remove('waiting');
      if (xhr.status === 410 && !withBulk && byId('bulk')) {
        withBulk = true;
      } else if (![0, 502, 503, 504].includes(xhr.status)) {
        return finish(job);
      } else if (queue.some(later => later.form)) {
        return;
      } else {
        notify(xhr.status === 503 ? 'The server is busy. Trying again…' : 'The server cannot be reached. Trying again…');
        await pause(1000 * Number(xhr.getResponseHeader('Retry-After')) || Math.min(3000, 250 * 2 ** attempt));
      }
    }
  }

  function finish(job) {
    const failed = xhr.status >= 400;
    const isMessage = xhr.getResponseHeader('Content-Type')?.startsWith('text/plain');
    const isShown = !failed || xhr.getResponseHeader('HX-Reswap');
    notify('');
    (byId('op-error') ?? byId('notice')).textContent = isShown ? '' : isMessage ? xhr.responseText : `The server answered with status ${xhr.status}.`;
    if (failed) {
      document.querySelector('[aria-invalid]')?.focus();
      byId('complaint')?.scrollIntoView({ block: 'nearest' });
      document.dispatchEvent(new Event('playground:failed'));
      return;
    }
    const stage = byId('stage');
    if (job.applied && byId('setup').offsetTop > byId('content').offsetTop + byId('content').offsetHeight - 1) {
      // On a narrow screen the form lies below the picture.
      scrollTo(0, 0);
    }
    document.title = stage.dataset.title;
    if (!job.quiet && !byId('progress')) {
      byId('announce').textContent = stage.querySelector('[data-announce]')?.textContent ?? stage.dataset.say;
    }
    const share = byId('share');
    if (share) {
      const page = new URL(share.href).searchParams.get('page');
      share.href = 'share?' + (link().split('?')[1] ?? '') + (page ? '&page=' + page : '');
    }
    const shown = document.querySelector('#scenario [name=shown]');
    if (shown) {
      shown.value = link().split('?')[1] ?? '';
    }
    unwritten = unwritten === 'push' || !job.replace ? 'push' : 'replace';
    writeAddress(job.quiet ? 10 : 0);
  }

  let poll = 0;
  function pollIfSearching() {
    clearTimeout(poll);
    const watch = byId('cancel')?.dataset.watch;
    if (watch) {
      poll = setTimeout(() => enqueue({ query: 'watch=' + encodeURIComponent(watch), target: '#progress', replace: true }), 400);
    }
  }

  // A swap must not cost the user anything: open panels, scroll positions, focus, or what was typed meanwhile.
  let restore = () => {};
  document.addEventListener('htmx:beforeRequest', event => xhr = event.detail.xhr);
  document.addEventListener('htmx:beforeSwap', event => {
    event.detail.shouldSwap ||= Boolean(xhr.getResponseHeader('HX-Reswap'));
    const open = [...document.querySelectorAll('details[open][id]')].map(panel => panel.id);
    const typed = [...document.querySelectorAll('#scenario :is(input[type=text], textarea)')]
      .filter(field => field.value !== (current?.sent?.get(field.id) ?? field.defaultValue))
      .map(field => [field.id, field.value]);
    const scrolled = byId('lanes')?.scrollLeft ?? 0;
    const focused = document.activeElement;
    restore = () => {
      open.forEach(id => byId(id)?.setAttribute('open', ''));
      typed.forEach(([id, value]) => byId(id) && (byId(id).value = value));
      byId('lanes')?.scrollTo(scrolled, 0);
      if (!focused.isConnected && (document.activeElement === document.body || document.activeElement.disabled)) {
        document.querySelector('#stage button:enabled')?.focus({ preventScroll: true });
      }
    };
  });
  document.addEventListener('htmx:afterSwap', () => restore());

  document.addEventListener('submit', event => {
    const form = event.target;
    if (form.id === 'scenario' || form.id === 'upload') {
      enqueue({ form: form.id, applied: event.submitter?.id === 'apply' });
    } else if (form.id === 'cancel') {
      enqueue({ query: 'cancel=1&watch=' + encodeURIComponent(form.dataset.watch), target: '#page', replace: true });
    } else if ('ops' in form.dataset) {
      enqueue({ ops: [(event.submitter?.name === 'op' ? event.submitter : form.elements.op).value] });
    } else if (event.submitter?.id === 'onward' && current) {
      // A setting that was changed a moment ago is still being read.
      document.addEventListener('playground:settled', () => byId('onward')?.click(), { once: true });
    } else {
      return;
    }
    event.preventDefault();
  });

  // Trying a construction must not cost the sequence that was typed before it.
  let ownBins = '';
  function keepOwnBins(form) {
    const dealt = form.elements['shown-bins']?.value;
    if (form.elements.bins.value !== (dealt ?? '')) {
      ownBins = form.elements.bins.value;
    } else if (!form.elements.construction.value && ownBins) {
      form.elements.bins.value = ownBins;
    }
  }

  document.addEventListener('change', ({ target }) => {
    if (target.name === 'construction') {
      keepOwnBins(target.form);
    }
    if (target.type === 'file') {
      document.querySelectorAll(`[data-options=${target.id}] select`).forEach(option => option.value = '');
    }
    if (target.form?.id === 'upload' || (target.form?.id === 'scenario' && target.matches('select, [type=checkbox]'))) {
      target.form.requestSubmit();
    }
  });

  document.addEventListener('keydown', event => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.target.form?.requestSubmit();
    }
  });

  // A link to a scenario that is too long for one takes the scenario along.
  document.addEventListener('click', event => {
    const anchor = event.target.closest('a[href*="ref="]');
    if (anchor && byId('bulk')) {
      event.preventDefault();
      const form = Object.assign(document.createElement('form'), { method: 'post', action: anchor.getAttribute('href') });
      form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'z', value: byId('bulk').value }));
      document.body.append(form);
      form.submit();
      form.remove();
    }
  });

  if (document.querySelector('[data-retry]')) {
    setTimeout(() => location.reload(), 3000);
  } else if (!document.querySelector('.trouble, .error')) {
    history.replaceState(null, '', link() + location.hash);
    shownAddress = address();
  }
  pollIfSearching();

  return { enqueue, notify, link, isIdle: () => !current && !queue.length, flush: () => writeAddress(0) };
})();
