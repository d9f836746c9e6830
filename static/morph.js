// Makes an element like a fresh one by changing only what differs. What stays alive keeps its focus, caret, undo
// history and scroll position, and a click that began on it still ends on it.
'use strict';

window.morphing = (() => {
  const FIELD = 'input:not([type=hidden], [type=file]), textarea, select';
  // The user opens panels and the scripts place things; the server has no say in either.
  const isOurs = name => name === 'open' || name === 'style';

  const valueOf = field => field.type === 'checkbox' ? field.checked : field.value;

  /** The value that the server last gave a field. */
  function served(field) {
    if (field.options) {
      return ([...field.options].find(option => option.defaultSelected) ?? field.options[0])?.value;
    }
    return field.type === 'checkbox' ? field.defaultChecked : field.defaultValue;
  }

  /** @param isUsers says of a field whether its value must outlast the server's */
  function morph(old, fresh, isUsers) {
    if (old.nodeType !== Node.ELEMENT_NODE) {
      if (old.data !== fresh.data) {
        old.data = fresh.data;
      }
    } else if (old.matches(FIELD)) {
      morphField(old, fresh, isUsers);
    } else if (!fresh.matches('[data-own], [data-kept]') && !(old instanceof SVGElement && old.isEqualNode(fresh))) {
      morphAttributes(old, fresh);
      morphChildren(old, fresh, isUsers);
    }
  }

  function morphField(old, fresh, isUsers) {
    const before = valueOf(old);
    const value = isUsers(old) ? before : valueOf(fresh);
    const { selectionStart, selectionEnd } = old;
    morphAttributes(old, fresh);
    morphChildren(old, fresh, isUsers);
    if (valueOf(old) !== value) {
      old[old.type === 'checkbox' ? 'checked' : 'value'] = value;
    }
    if (value !== before && old === document.activeElement && Number.isInteger(selectionStart)) {
      old.setSelectionRange(selectionStart, selectionEnd === before.length ? value.length : selectionEnd);
    }
  }

  function morphAttributes(old, fresh) {
    old.getAttributeNames().filter(name => !fresh.hasAttribute(name) && !isOurs(name)).forEach(name => old.removeAttribute(name));
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value && !isOurs(name)) {
        old.setAttribute(name, value);
      }
    }
  }

  // A form's id property can be one of its fields.
  const idOf = node => node.getAttribute?.('id');
  const idsIn = node => idOf(node) ? [idOf(node)] : [...node.querySelectorAll?.('[id]') ?? []].map(idOf);

  /** Old children go with the fresh ones that share an id with them, their own or a descendant's; the rest by tag, in order. */
  function morphChildren(old, fresh, isUsers) {
    const wanted = [...fresh.childNodes];
    const spare = new Set(old.childNodes);
    const owners = new Map([...spare].flatMap(child => idsIn(child).map(id => [id, child])));
    const claim = (node, candidates) => {
      const partner = candidates.find(child => spare.has(child) && child.nodeName === node.nodeName && idOf(child) === idOf(node));
      spare.delete(partner);
      return partner;
    };
    const named = wanted.map(node => claim(node, idsIn(node).map(id => owners.get(id))));
    const partners = wanted.map((node, i) => named[i] ?? claim(node, [...spare]));
    spare.forEach(child => child.remove());

    let next = old.firstChild;
    wanted.forEach((node, i) => {
      // Moving an element loses its focus, so the nameless ones make way.
      while (named[i] && !named.includes(next)) {
        next = next.nextSibling;
        next.previousSibling.remove();
      }
      if (partners[i] && partners[i] === next) {
        next = next.nextSibling;
      } else {
        old.insertBefore(partners[i] ?? node, next);
      }
      if (partners[i]) {
        morph(partners[i], node, isUsers);
      }
    });
  }

  return { morph, valueOf, served };
})();
