/*

import Elm.Kernel.List exposing (toArray)
import Elm.Kernel.Platform exposing (export)

*/

// A node is a function that brings a DOM node up to date, or gives a new one. An attribute changes an element.
var _VirtualDom_text = (text) => () => document.createTextNode(text);

var _VirtualDom_node = F3((tag, attributes, children) => (old, send) => {
  const element = old?.localName === tag ? old : document.createElement(tag);
  for (const attribute of __List_toArray(attributes)) attribute(element, send);
  const before = [...element.childNodes];
  const after = __List_toArray(children).map((child, at) => child(before[at], send));
  for (const child of before) if (!after.includes(child)) child.remove();
  for (const [at, child] of after.entries())
    if (child !== before[at]) element.insertBefore(child, element.childNodes[at] ?? null);
  return element;
});

var _VirtualDom_property = F2((key, value) => (element) => {
  element[key] = value;
});

var _VirtualDom_listen = F2((name, toMessage) => (element, send) => {
  element[`on${name}`] = (event) => {
    event.preventDefault();
    send(toMessage(event.target.value));
  };
});

var _VirtualDom_sandbox = F3((init, update, view) =>
  F3((_decodeFlags, _metadata, { node }) => {
    function show(model) {
      const shown = view(model)(node, (message) => show(A2(update, message, model)));
      if (shown !== node) node.replaceWith(shown);
      node = shown;
    }
    show(init);
    return {};
  }),
);

// Elm calls this for every program, but includes only what is mentioned.
var _VirtualDom_export = __Platform_export;
