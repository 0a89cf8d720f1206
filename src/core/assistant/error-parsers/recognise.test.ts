import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { recogniseErrors } from './recognise.ts';
import { recogniseTerminal } from './terminal.ts';

/** Each error as `kind code file:line`, less what it lacks. */
const outline = (text: string) =>
  recogniseErrors(text).map(({ kind, code, file, line }) =>
    [kind, code, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' '),
  );
const output = (name: string) => readFileSync(`tests/fixtures/terminal-output/${name}.txt`, 'utf8');
const eachLine = (change: (line: string, at: number) => string) => (text: string) =>
  text.split('\n').map(change).join('\n');

const TYPESCRIPT = ['typescript TS2322 src/cart.ts:1', 'typescript TS2552 src/cart.ts:2'];

// Every file in tests/fixtures/terminal-output is real output, with its paths changed: TypeScript 5, ESLint 9, Jest 29,
// Vitest 4, Node 20, Python 3.11, pytest 9, Rust 1.95, GCC, git, curl and bash. All other samples are made up.
const REAL: [name: string, errors: string[], firstMessage: string][] = [
  ['tsc', TYPESCRIPT, "Type 'string' is not assignable to type 'number'."],
  ['tsc-pretty', TYPESCRIPT, "Type 'string' is not assignable to type 'number'."],
  [
    'eslint',
    ['eslint no-unused-vars /home/dev/shop/src/lint.js:1', 'eslint no-undef /home/dev/shop/src/lint.js:2'],
    "'unused' is assigned a value but never used",
  ],
  [
    'jest',
    ['jest tests/cart.test.js:3', 'jest TypeError tests/cart.test.js:6'],
    'Expected: 12; Received: 10',
  ],
  [
    'vitest',
    ['vitest AssertionError tests/cart.test.js:3', 'vitest TypeError tests/cart.test.js:6'],
    'cart > adds tax: expected 10 to be 12',
  ],
  ['node', ['javascript TypeError /home/dev/shop/src/app.js:3'], "(reading 'items')"],
  ['node-syntax', ['javascript SyntaxError /home/dev/shop/src/syntax.js:2'], "Unexpected token ';'"],
  ['node-module', ['javascript ERR_MODULE_NOT_FOUND'], "Cannot find package 'left-out'"],
  ['node-enoent', ['javascript ENOENT /home/dev/shop/src/read.js:1'], "open 'config.json'"],
  ['node-fetch', ['javascript TypeError', 'connection ECONNREFUSED'], 'fetch failed'],
  ['python', ['python json.decoder.JSONDecodeError /home/dev/shop/load.py:3'], 'Expecting property name'],
  [
    'python-chain',
    ['python KeyError /home/dev/shop/chain.py:2', 'python ValueError /home/dev/shop/chain.py:4'],
    "'id'",
  ],
  ['python-syntax', ['python SyntaxError /home/dev/shop/syntax.py:2'], "expected ':'"],
  [
    'pytest',
    ['pytest AssertionError tests/test_cart.py:2', 'pytest KeyError tests/test_cart.py:5'],
    'test_tax: assert 10 == 12',
  ],
  ['rustc', ['rust E0308 src/main.rs:2'], 'mismatched types'],
  ['rust-panic', ['rust panic src/main.rs:3'], 'index out of bounds'],
  [
    'cargo-test',
    ['cargo-test panic src/main.rs:7'],
    'adds_tax: assertion `left == right` failed; left: 10; right: 12',
  ],
  ['gcc', ['c bad.c:2'], "'total' undeclared"],
  ['linker', ['linker'], "undefined reference to `tax'"],
  ['bash', ['segfault run.sh:1', 'permission run.sh:2', 'shell run.sh:3'], 'Segmentation fault'],
  ['bash-session', ['git-conflict cart.js', 'git-conflict'], 'both modified: cart.js'],
  ['git-merge', ['git-conflict content cart.js'], 'Merge conflict in cart.js'],
  ['curl', ['http 503', 'connection 7'], 'returned error: 503'],
];

const DISGUISES: Record<string, (text: string) => string> = {
  'as printed': (text) => text,
  'with tabs and curly quotes': (text) =>
    text.replace(/ {2,}/g, '\t').replaceAll("'", '’').replaceAll('"', '”'),
  'with symbols lost': (text) => text.replace(/[●✖✕×❯⎯]/g, '').replaceAll('›', '>'),
  'with symbols misread': (text) => text.replaceAll('●', 'e').replace(/[✖✕×]/g, 'x').replace(/[❯›]/g, '>'),
  'with timestamps': eachLine((line) => `2026-03-04T10:15:00.1234567Z ${line}\r`),
  'with line numbers': eachLine((line, at) => `${at + 98}\t${line}`),
  'with line numbers on rows of their own': eachLine((line, at) => `${at + 1}\n${line}`),
  'amid a page': (text) =>
    `Summary\nJobs\n${eachLine((line, at) => `${at + 1} [10:15:00] ${line}`)(text)}\nTerms\nPrivacy`,
};

describe.each(Object.entries(DISGUISES))('real output %s', (_, disguise) => {
  test.each(REAL)('%s', (name, errors, message) => {
    const text = disguise(output(name));
    expect(outline(text)).toEqual(errors);
    expect(recogniseErrors(text)[0]?.message).toContain(message);
  });
});

test.each([
  ['node', /at exports/, /Node\.js/, ['javascript /home/dev/shop/src/app.js:3']],
  ['node', /TypeError/, /at exports/, ['exception TypeError']],
  [
    'python',
    /return json/,
    /$/,
    ['python json.decoder.JSONDecodeError /usr/lib/python3.11/json/decoder.py:353'],
  ],
  ['python', /^/, /return _default/, ['python /home/dev/shop/load.py:3']],
  ['eslint', /2:5/, /$/, ['eslint no-undef 2']],
  ['jest', /expect\(rec/, /● cart › is/, ['jest tests/cart.test.js:3']],
  ['jest', /^/, /●/, ['jest']],
  ['vitest', /^/, /⎯/, ['vitest', 'vitest']],
  ['pytest', /E {7}KeyError/, /$/, ['pytest KeyError tests/test_cart.py:5', 'pytest tests/test_cart.py']],
  ['cargo-test', /^/, /failures:/, ['cargo-test']],
  ['rustc', /^/, /-->/, ['rust E0308']],
])('%s, seen only from %s to %s', (name, from, to, errors) => {
  const text = output(name);
  expect(outline(text.slice(text.search(from), text.search(to)))).toEqual(errors);
});

test.each([
  ['./main.go:8:2: undefined: total', 'go ./main.go:8'],
  [
    'panic: runtime error: invalid memory address or nil pointer dereference [recovered]\n\tpanic: runtime error: invalid memory address or nil pointer dereference\n[signal SIGSEGV: segmentation violation code=0x1 addr=0x0 pc=0x4a1]\n\ngoroutine 7 [running]:\ntesting.tRunner.func1()\n\t/usr/local/go/src/testing/testing.go:1977 +0x349\nshop.Total(0x0)\n\t/home/dev/shop/cart.go:12 +0x2c',
    'go panic /home/dev/shop/cart.go:12',
  ],
  ['--- FAIL: TestTax (0.00s)\n    cart_test.go:9: got 10, want 12\nFAIL', 'go-test cart_test.go:9'],
  ["thread 'main' panicked at 'no cart', src\\main.rs:4:5", 'rust panic src\\main.rs:4'],
  ['error[E@425]: cannot find value `x`\n—> src/lib.rs:3:5', 'rust E0425 src/lib.rs:3'],
  [
    'C:\\My Shop\\a.ts(4,1): error T52304: Cannot find name [hidden].',
    'typescript TS2304 C:\\My Shop\\a.ts:4',
  ],
  ['app/(shop)/page.tsx:4:1 - error TS2304:', 'typescript TS2304 app/(shop)/page.tsx:4'],
  ['[hidden](4,1): error TS2304: Cannot find name', 'typescript TS2304 4'],
  ["Cannot find name 'x'. ts(2304) [Ln 4, Col 1]", 'typescript TS2304 4'],
  ['C:\\My Shop\\a.js\n  3:9  error  Missing semicolon  semi', 'eslint semi C:\\My Shop\\a.js:3'],
  [
    'Error: [hidden]\n at f (C:\\shop\\node_modules\\a\\i.js:1:2)\n at Array.map (<anonymous>)\n at async g (C:\\Users\\[hidden]\\My Shop (2)\\a.js:7:3)',
    'javascript Error C:\\Users\\[hidden]\\My Shop (2)\\a.js:7',
  ],
  ['Error: no\n at file:///C:/shop/a.mjs:2:7', 'javascript Error C:/shop/a.mjs:2'],
  [
    '⊗ ▶ Uncaught TypeError: x is not a function  react-dom.js:9\n at run (react-dom.js:9:1)\n at Cart (Cart.tsx?t=17:12:5)',
    'javascript TypeError Cart.tsx:12',
  ],
  ['app.js:3 Uncaught (in promise) ReferenceError: x is not defined', 'javascript ReferenceError app.js:3'],
  ['Uncaught SyntaxError: Unexpected end of input (at app.js:3:1)', 'javascript SyntaxError app.js:3'],
  [
    'TypeError: a is null\npay@https://shop.example/a.js:5:9',
    'javascript TypeError https://shop.example/a.js:5',
  ],
  [
    'Exception in thread "main" java.lang.IllegalStateException: no cart',
    'exception java.lang.IllegalStateException',
  ],
  [
    'File "C:\\shop\\a.py", line 2, in <module>\nFile "C:\\Python312\\Lib\\os.py", line 9, in f\nKeyboardInterrupt',
    'python KeyboardInterrupt C:\\shop\\a.py:2',
  ],
  ['Segmentation fault (core dumped)', 'segfault'],
  ['zsh: segmentation fault  ./crash', 'segfault'],
  ['Program received signal SIGSEGV, Segmentation fault.', 'segfault SIGSEGV'],
  ["npm error Error: EACCES: permission denied, mkdir '/usr/lib'", 'permission EACCES'],
  ['git@example.com: Permission denied (publickey).', 'permission'],
  ['zsh: permission denied: ./run.sh', 'permission'],
  ['POST https://shop.example/pay 500 (Internal Server Error)  app.js:4', 'http 500'],
  ['Failed to load resource: the server responded with a status of 404 ()', 'http 404'],
  ['502 Bad Gateway\nnginx', 'http 502'],
  ['< HTTP/2 401', 'http 401'],
  [
    "Access to fetch at 'https://a.example' from origin 'https://b.example' has been blocked by CORS policy: No",
    'http CORS',
  ],
  ['GET http://localhost:3000/api net::ERR_CONNECTION_REFUSED', 'connection ERR_CONNECTION_REFUSED'],
  ['Error: listen EADDRINUSE: address already in use :::3000', 'connection EADDRINUSE'],
  ['dial tcp 127.0.0.1:5432: connect: connection refused', 'connection'],
  ["error: failed to push some refs to 'origin'", 'git'],
  ["'nmp' is not recognized as an internal or external command,", 'shell'],
])('a made-up sample: %s', (text, error) => {
  expect(outline(text)).toEqual([error]);
});

test.each([
  'A segmentation fault is an error. Permission denied is another, and so is a 404 Not Found.',
  'Meet at 10:30\nat 11:45\n12:30 error in the schedule',
  'Error: please enter your name\nError\npanic: a sudden fear\n● Fast\n● Cheap\n× Close',
  'Raises:\n    ValueError: The cart is empty.\n    TypeError: If it is no cart.',
  "throw new TypeError('EACCES: permission denied');\n// connect ECONNREFUSED 127.0.0.1\nNotFoundError: NotFoundError,",
  'except KeyError:\n    raise ValueError("no id")\nclass CartError(Exception):',
  "it('adds', () => {\n  expect(total).toBe(12)\n});\nerror: string;",
  'GET /cart 200 in 12ms\nHTTP/1.1 200 OK\n✓ adds tax 3ms',
  '',
])('prose and code give nothing: %s', (text) => {
  expect(recogniseErrors(text)).toEqual([]);
  expect(recogniseTerminal(text)).toBeUndefined();
});

test('errors come in order, once each, and at most twenty', () => {
  expect(outline(['gcc', 'tsc', 'gcc', 'tsc-pretty'].map(output).join('\n'))).toEqual([
    'c bad.c:2',
    ...TYPESCRIPT,
  ]);
  const many = Array.from({ length: 30 }, (_, at) => `a.go:${at + 1}:1: undefined: x`);
  expect(recogniseErrors(many.join('\n')).map(({ line }) => line)).toEqual(
    many.slice(0, 20).map((_, at) => at + 1),
  );
});

test.each([
  'a',
  'at a (',
  'TypeError: a b\n',
  '● a\n',
  'File "a.py", line 1\n',
  '1:1 error a\n',
  `${'a:1'.repeat(160)}\n`,
])('2 MB of %j does not hide what follows', (piece) => {
  const text = `${piece.repeat(2e6 / piece.length)}\n$ make\nSegmentation fault`;
  expect(outline(text).at(-1)).toBe('segfault');
  expect(recogniseTerminal(text)).toEqual({ command: 'make' });
});
