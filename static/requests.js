// Sends every change through htmx, one request at a time, and keeps the address bar a link to what is shown.
// A request names the last confirmed state and the operations since, so it can be repeated safely on any server.
//
// A job has one of: ops (a list, or a function that gives it when its turn comes), form (an id), go (a function that
// gives an address), query. With push it adds an entry to the history; with quiet it is not read aloud; once it is dropped,
// its reply is ignored.
// The document hears playground:swapping and :swapped around each change, :settled after each job, and :failed.
'use strict';

window.playground = (() => {
  const byId = id => document.getElementById(id);
  const tell = what => document.dispatchEvent(new Event('playground:' + what));
  const link = () => byId('stage').dataset.link;
  const address = () => location.pathname + location.search;
  const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const isIdle = () => !current && !queue.length;
  const extend = (url, more) => url + (url.includes('?') ? '&' : '?') + more;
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
  addEventListener('popstate', () => {
    if (address() !== shownAddress) {
      const wanted = shownAddress = address();
      unwritten = null;
      queue.length = 0;
      enqueue({ go: () => wanted });
    }
  });

  // A scenario that is too long for a link is named by a ref, and the page holds the attachment that it stands for.
  const attachments = new Map();
  const keepAttachment = () => byId('attachment') && attachments.set(byId('attachment').dataset.ref, byId('attachment').value);
  const attachmentOf = url => attachments.get(new URL(url, location.href).searchParams.get('ref'));

  function enqueue(job) {
    const last = queue.at(-1);
    if ([job, last].every(one => Array.isArray(one?.ops) && !one.alone && one.ops.length < 200)) {
      last.ops.push(...job.ops);
      last.quiet &&= job.quiet;
    } else if (job.form && job.form === last?.form) {
      Object.assign(last, job);
    } else {
      queue.push(job);
    }
    drain();
  }

  async function drain() {
    while (!current && queue.length) {
      current = queue.shift();
      try {
        if (prepare(current)) {
          await perform(current);
        }
      } finally {
        current = null;
      }
      tell('settled');
      pollIfSearching();
    }
  }

  /** Fixes what a job asks, now that all before it are answered. False if that is nothing. */
  function prepare(job) {
    if (job.push) {
      writeAddress(0);
    }
    if (typeof job.ops === 'function') {
      job.ops = job.ops();
    }
    job.url = job.go?.() ?? (job.form ? link() : extend(link(), job.query ?? 'op=' + encodeURIComponent(job.ops.join('~'))));
    return job.ops?.length !== 0 && (job.isNeeded?.() ?? true);
  }

  function send(job, withAttachment) {
    const values = withAttachment ? { z: attachmentOf(job.url) } : {};
    const form = byId(job.form ?? (job.go && 'scenario'));
    job.sent = form && new Map([...form.elements].map(field => [field, morphing.valueOf(field)]));
    if (job.form) {
      return htmx.ajax('POST', form.getAttribute('action'), { source: form, target: '#page', swap: 'morph', values });
    }
    return htmx.ajax(withAttachment ? 'POST' : 'GET', job.url, { target: job.target ?? (job.go ? '#page' : '#stage'), swap: 'morph', values });
  }

  async function perform(job) {
    let withAttachment = false;
    for (let attempt = 0; !job.target || document.querySelector(job.target); attempt++) {
      const slow = setTimeout(() => document.body.classList.add('waiting'), 600);
      await send(job, withAttachment).catch(() => {});
      clearTimeout(slow);
      document.body.classList.remove('waiting');
      if (job.dropped) {
        return;
      } else if (xhr.status === 410 && !withAttachment && attachmentOf(job.url)) {
        withAttachment = true;
      } else if (xhr.status >= 400 && xhr.status < 500 && !job.alone && job.ops?.length > 1) {
        // One bad operation must not take the good ones with it, nor they its message.
        queue.unshift(...job.ops.map((op, i) => ({ ops: [op], alone: true, follows: i > 0 })));
        return;
      } else if (![0, 502, 503, 504].includes(xhr.status)) {
        finish(job);
        return;
      } else if (queue.some(later => later.form)) {
        return;
      } else {
        notify(xhr.status === 503 ? 'The server is busy. Trying again…' : 'The server cannot be reached. Trying again…');
        await pause(1000 * Number(xhr.getResponseHeader('Retry-After')) || Math.min(3000, 250 * 2 ** attempt));
      }
    }
  }

  // A proxy's sign-in page can come with status 200 too.
  const isOurs = () => Boolean(xhr.getResponseHeader('HX-Reswap'));

  let refusal = '';
  function finish(job) {
    job.failed = xhr.status >= 400 || !isOurs();
    if (xhr.status < 400 && job.failed) {
      refusal = 'The answer did not come from the playground. If your network wants you to sign in, reload the page.';
    } else if (!isOurs()) {
      const isMessage = xhr.getResponseHeader('Content-Type')?.startsWith('text/plain');
      refusal = isMessage ? xhr.responseText : `The server answered with status ${xhr.status}.`;
    } else if (!job.follows) {
      refusal = '';
    }
    notify('');
    (byId('op-error') ?? byId('notice')).textContent = refusal;
    job.done?.(job);
    if (job.failed) {
      tell('failed');
      return;
    }
    const stage = byId('stage');
    document.title = stage.dataset.title;
    if (!job.quiet && !byId('progress')) {
      byId('announce').textContent = stage.querySelector('[data-announce]')?.textContent ?? stage.dataset.say;
    }
    followStep(link().split('?')[1] ?? '');
    unwritten = unwritten === 'push' || job.push ? 'push' : 'replace';
    writeAddress(job.quiet ? 10 : 0);
  }

  /** These lie outside the stage, and name what it shows. */
  function followStep(query) {
    const page = byId('share') && new URL(byId('share').href).searchParams.get('page');
    byId('share')?.setAttribute('href', 'share?' + query + (page ? '&page=' + page : ''));
    byId('present')?.setAttribute('href', extend(link(), 'present=1'));
    document.querySelector('#scenario [name=shown]')?.setAttribute('value', query);
  }

  let poll = 0;
  function pollIfSearching() {
    clearTimeout(poll);
    const watch = byId('cancel')?.dataset.watch;
    if (watch) {
      poll = setTimeout(() => enqueue({ query: 'watch=' + encodeURIComponent(watch), target: '#progress' }), 400);
    }
  }

  // The server would wait some seconds for a page that has merely fallen silent.
  addEventListener('pagehide', () => {
    const watch = byId('cancel')?.dataset.watch;
    if (watch) {
      navigator.sendBeacon('open?cancel=1&watch=' + encodeURIComponent(watch));
    }
  });

  /** A field is the user's if the server has not seen its value, or has refused it and not been asked since. */
  function isUsers(field) {
    if (current?.sent?.has(field)) {
      return morphing.valueOf(field) !== current.sent.get(field);
    }
    return morphing.valueOf(field) !== morphing.served(field) || field.hasAttribute('aria-invalid');
  }

  // Each element of a reply goes to the one with its id.
  htmx.defineExtension('morph', {
    handleSwap(style, target, fragment) {
      const focused = document.activeElement;
      tell('swapping');
      for (const fresh of [...fragment.children]) {
        // A step does not take back a complaint about the form.
        if (fresh.id !== 'setup' || current?.form || !byId('complaint')) {
          morphing.morph(byId(fresh.id), fresh, isUsers);
        }
      }
      if (!focused.isConnected || focused.disabled) {
        document.querySelector('#stage button:enabled')?.focus({ preventScroll: true });
      }
      // The reply counted on parts that this page lacks, as when a search was shown in between.
      if (document.querySelector('[data-kept]')) {
        enqueue({ go: link });
      }
      keepAttachment();
      tell('swapped');
      return [];
    },
  });
  document.addEventListener('htmx:beforeRequest', event => xhr = event.detail.xhr);
  document.addEventListener('htmx:beforeSwap', event => event.detail.shouldSwap = !current?.dropped && isOurs());

  function whenIdle(action) {
    if (isIdle()) {
      action();
    } else {
      document.addEventListener('playground:settled', () => whenIdle(action), { once: true });
    }
  }

  document.addEventListener('submit', event => {
    const form = event.target;
    if (form.id === 'cancel') {
      enqueue({ query: 'cancel=1&watch=' + encodeURIComponent(form.dataset.watch), target: '#page' });
    } else if ('ops' in form.dataset) {
      enqueue({ ops: [(event.submitter?.name === 'op' ? event.submitter : form.elements.op).value] });
    } else {
      return;
    }
    event.preventDefault();
  });

  /** Opens a link. One to a scenario that is too long for it takes the scenario along. */
  function open(url) {
    if (!attachmentOf(url)) {
      location.assign(url);
      return;
    }
    const form = Object.assign(document.createElement('form'), { method: 'post', action: url });
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'z', value: attachmentOf(url) }));
    document.body.append(form);
    form.submit();
    form.remove();
  }

  document.addEventListener('click', event => {
    const anchor = event.target.closest('a[href]:not([href^="#"], [target], #present, #leave)');
    const href = () => anchor.getAttribute('href');
    if (event.target.id === 'notice') {
      notify('');
    } else if (anchor && attachmentOf(href()) && isIdle()) {
      event.preventDefault();
      open(href());
    } else if (anchor && !isIdle() && !(event.ctrlKey || event.metaKey || event.shiftKey) && !byId('notice').textContent) {
      // The link is about to change, perhaps because of the field that this very click has finished.
      event.preventDefault();
      const jobs = [current, ...queue];
      tell('leaving');
      whenIdle(() => jobs.some(job => job.failed) || open(href()));
    }
  });

  if (document.querySelector('[data-retry]')) {
    setTimeout(() => location.reload(), 3000);
  } else if (!document.querySelector('.trouble, .error:not(:empty)')) {
    history.replaceState(null, '', link() + location.hash);
    shownAddress = address();
  }
  keepAttachment();
  pollIfSearching();

  return { enqueue, notify, link, extend, isIdle, flush: () => writeAddress(0) };
})();
