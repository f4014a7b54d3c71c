// The least that an Ink program can do with a key.
import { render, Text, useInput } from 'ink';
import { createElement, useState } from 'react';

function Echo() {
  const [text, setText] = useState('');
  useInput((input, key) => setText((before) => (key.ctrl ? '' : before + input)));
  return createElement(Text, null, `› ${text}`);
}

render(createElement(Echo));
