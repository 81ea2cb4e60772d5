/*

*/

// A command is a port's name with a value, and a subscription a port's name with a function. Each program has one.
var _Platform_nothing = {};
var _Platform_outgoing = [];

function _Platform_outgoingPort(name, encode) {
  _Platform_outgoing.push(name);
  return (value) => ({ name, value: encode(value) });
}

var _Platform_incomingPort = (name, decode) => (toMessage) => ({ name, receive: (value) => toMessage(decode(value)) });

var _Platform_worker = F4((program, decodeFlags, _metadata, options) => {
  const listeners = new Map(_Platform_outgoing.map((name) => [name, []]));
  let model;
  function step({ a: next, b: { name, value } }) {
    model = next;
    // As in Elm, a listener that subscribes just after `init` still hears its command.
    setTimeout(() => {
      for (const listener of listeners.get(name) ?? []) listener(value);
    });
  }
  step(program.__$init(decodeFlags(options?.flags)));
  const { name, receive } = program.__$subscriptions(model);
  const ports = { [name]: { send: (value) => step(A2(program.__$update, receive(value), model)) } };
  for (const [port, list] of listeners) ports[port] = { subscribe: (listener) => list.push(listener) };
  return { ports };
});

function _Platform_export(programs) {
  scope.Elm = programs;
}
