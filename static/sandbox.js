// In a frame whose sandbox forbids what the page needs, says so, before the other scripts blame the server.
'use strict';

(() => {
  // A sandbox drops a form's submission before its event.
  function allowsForms() {
    const form = document.body.appendChild(document.createElement('form'));
    let submitted = false;
    form.addEventListener('submit', event => {
      submitted = true;
      event.preventDefault();
      event.stopPropagation();
    });
    form.requestSubmit();
    form.remove();
    return submitted;
  }

  if (window === top) {
    return;
  }
  const lacking = [window.origin === 'null' && 'allow-same-origin', !allowsForms() && 'allow-forms'].filter(Boolean);
  if (lacking.length) {
    document.body.prepend(Object.assign(document.createElement('p'), {
      id: 'sandboxed',
      role: 'alert',
      textContent: `This frame’s sandbox lacks ${lacking.join(' and ')}, so the playground cannot step here. `
        + 'Give the iframe sandbox="allow-scripts allow-same-origin allow-forms", or no sandbox.',
    }));
    document.getElementById('page').inert = true;
    addEventListener('keydown', event => event.stopImmediatePropagation(), true);
  }
})();
