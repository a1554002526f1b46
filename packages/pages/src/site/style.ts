import { BASE_STYLE } from "../frame.ts";
import { HISTORY_STYLE } from "../friend-history.ts";
import { TRANSCRIPT_STYLE } from "../transcript.ts";

const LAYOUT = `
html { scroll-padding-top: 5rem }
@media screen {
  body { padding-top: 4.4rem }
  .day { scroll-margin-top: -1.2rem }
  .day h2 { position: sticky; top: 3.1rem; z-index: 1; margin-top: .9rem; padding: .3rem 0; background: var(--page) }
}
[hidden], .card:has(li):not(:has(li:not([hidden]))), .rows:not(:has(li:not([hidden]))) { display: none !important }
a { color: var(--accent) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
.bar { position: fixed; inset: 0 0 auto; z-index: 2; display: flex; align-items: center; height: 3.1rem;
  padding: 0 max(.3rem, 50% - 33.4rem); background: var(--card); border-bottom: 1px solid var(--line);
  font-size: clamp(.8rem, 3.6vw, .95rem); white-space: nowrap }
.bar a { padding: 0 clamp(.3rem, 2vw, .9rem); color: var(--soft); font-weight: 600; line-height: 3rem;
  text-decoration: none; outline-offset: -4px }
.bar a:hover, .bar [aria-current=true] { color: var(--ink) }
.bar [aria-current=true] { box-shadow: 0 -3px var(--accent) inset }
.bar bdi { margin: 0 .9rem 0 auto; color: var(--soft); font-size: .8rem; overflow: clip }
.skip { position: absolute; background: var(--card) }
.skip:not(:focus) { clip-path: inset(50%) }
input[type=search], select, button, .button { display: block; width: 100%; margin-top: .7rem; padding: .55rem .8rem;
  border: 1px solid #8888; border-radius: .7rem; background: var(--card); color: var(--ink); font: inherit }
button, .button { color: var(--accent); font-weight: 600; text-align: center; text-decoration: none; cursor: pointer }
label { display: block; margin-top: .7rem; font-size: .9rem }
main > #status { margin-bottom: .7rem; color: var(--soft) }
main > .card:first-child { margin-top: 0 }
.empty { padding: 2.5rem 1.5rem; text-align: center; text-wrap: balance }
.empty p { margin-top: .6rem; color: var(--soft) }
.pager { display: flex; justify-content: center; align-items: center; gap: .3rem; margin: 1.6rem 0; font-size: .85rem;
  white-space: nowrap }
.pager:first-child { margin: 0 0 .7rem }
.pager > * { padding: .5rem clamp(.4rem, 2vw, .9rem); border-radius: 2rem; color: var(--soft); text-decoration: none }
.pager [href] { background: var(--card); color: var(--accent); font-weight: 600; box-shadow: 0 0 0 1px var(--line) }
[popovertarget] { position: fixed; right: 1rem; bottom: 1rem; z-index: 2; width: auto; border-radius: 2rem;
  font-size: .85rem; box-shadow: 0 2px 12px #0003 }
#months { inset: auto 0 0; width: 100%; max-height: 70%; padding: .4rem 1rem 1.2rem; border: 0;
  border-radius: 1rem 1rem 0 0; background: var(--card) }
#months::backdrop { background: #0007 }
#months p { display: grid; grid-template-columns: repeat(6, 1fr); gap: 3px; margin-top: .8rem; font-size: .75rem }
#months b { grid-column: 1 / -1; color: var(--ink); font-size: .85rem }
#months a, #months span { border-radius: .4rem; line-height: 2.2rem; text-align: center; text-decoration: none }
#months a { color: var(--ink); background: color-mix(in srgb, var(--accent) var(--shade), transparent) }
#months [aria-current=true] { box-shadow: 0 -2px var(--accent) inset }
#months a:hover { box-shadow: 0 0 0 2px var(--accent) inset }
.shade1 { --shade: 11% } .shade2 { --shade: 20% } .shade3 { --shade: 30% } .shade4 { --shade: 42% }
@media (max-width: 44rem) { .bar bdi { display: none } }
@media screen and (min-width: 58rem) {
  body { display: grid; grid-template: auto 1fr / 17rem minmax(0, 1fr); gap: 0 3rem; max-width: 67rem; padding-top: 5rem }
  header { position: sticky; top: 4.7rem; grid-row: span 2; align-self: start; max-height: calc(100vh - 4.7rem);
    margin: -.3rem; padding: .3rem .3rem 1rem; overflow: auto; scrollbar-width: thin }
  h1 { font-size: 1.7rem }
  [popovertarget] { display: none }
  #months { display: block; position: static; max-height: none; padding: 0; background: none; overflow: visible }
  #months a, #months span { line-height: 1.55rem }
}
@media (scripting: none) { .scripted { display: none !important } }
@media print { .bar a, .pager, .scripted, .button, button, #months { display: none !important }
  .bar { position: static; height: auto; border: 0 } }`;

const LISTS = `
.rows { padding: 0; list-style: none; background: var(--card); border: 1px solid var(--line); border-radius: .9rem;
  overflow: clip }
.rows li { margin-top: -1px; border-top: 1px solid var(--line); break-inside: avoid }
.rows a { display: block; padding: .75rem 1rem; color: inherit; text-decoration: none; outline-offset: -3px;
  overflow: clip }
.rows a:hover { background: var(--page) }
ul.rows li { content-visibility: auto; contain-intrinsic-size: auto 4.4rem }
ul.rows a { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; align-items: center; gap: 0 .9rem }
ul.rows a > small { font-size: .78rem; text-align: right }
ul.rows small span, .people small { display: block }
.rows q { display: block; quotes: none; color: var(--soft); font-size: .9rem; white-space: nowrap; overflow: hidden;
  text-overflow: ellipsis }
.rows small b { color: var(--ink) }
.rows p { white-space: pre-wrap; unicode-bidi: plaintext }
.avatar { width: 2.8rem; border-radius: 50%; background: color-mix(in srgb, var(--hue) 13%, var(--card)); color: var(--hue);
  font-size: 1.15rem; font-weight: 700; line-height: 2.8rem; text-align: center; text-transform: uppercase }
header mark { padding: .1rem .3rem }
mark { border-radius: .2rem; background: #ffe66b; color: #1d2126 }
.people { display: grid; grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr)); gap: .8rem 1rem; margin-top: .8rem;
  padding: 0; list-style: none }
.people > * { overflow: clip; overflow-clip-margin: 4px }
.people a { display: block; text-decoration: none }
@media (max-width: 34rem) {
  ul.rows .avatar { grid-row: span 2 }
  ul.rows a > small { grid-column: 2; text-align: left }
  ul.rows small span { display: inline; margin-left: .5em; white-space: nowrap }
}`;

// A picture's height is fixed, so that nothing moves under a reader, or a link, while pictures load.
const MEDIA = `
article:target { scroll-margin-top: 30vh; outline: 3px solid #e0a800; outline-offset: 1px }
article > a:hover { text-decoration: underline }
article:has(figure) { flex-flow: column; align-items: start; gap: .3rem }
article.bare:has(figure) { padding-inline: 0 }
article figure { max-width: 100% }
.shot { display: block; position: relative; width: fit-content; max-width: 100%; border-radius: .9rem; background: #8883 }
.shot > * { display: block; min-width: 11rem; max-width: 100%; height: 20rem; border-radius: inherit; object-fit: cover }
.shot > .overlay { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none }
audio { display: block; max-width: 100%; border: 1px solid var(--line); border-radius: 2rem }
.offer { display: none; font-size: .85rem }
.offered > :is(.shot, audio) { display: none }
.offered .offer { display: grid; place-content: center; padding: .8rem 1rem; border: 1px solid var(--line);
  border-radius: .9rem; background: var(--card); font-weight: 600; text-align: center; text-decoration: none }
.offer small { font-size: .75rem; font-weight: 400 }
@media (scripting: none), print { :is(audio, div.shot) + .offer { display: block } }
@media print { audio, .offer small { display: none } }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(10rem, 45%), 1fr)); gap: .9rem .6rem }
.tiles h2 { grid-column: 1 / -1; margin-top: 1rem; font-size: 1.1rem; break-after: avoid }
.tiles h2:first-child { margin-top: .3rem }
.tiles figure { break-inside: avoid }
.tiles .shot, .tiles .shot > *, .tiles .offered .offer { width: 100%; min-width: 0; height: auto; aspect-ratio: 2 / 3 }
.tiles figure:has(audio) { grid-column: span 2 }
:is(.tiles, dialog) figcaption { margin-top: .25rem; color: var(--soft); font-size: .78rem }
.tiles figcaption small { display: none }
dialog[open] { display: flex; flex-direction: column; justify-content: center; align-items: center; width: 100%;
  max-width: none; height: 100%; max-height: none; padding: 0; border: 0; background: #0b0d10; --soft: #c9ced6 }
dialog .shot > * { min-width: 0; max-width: 100vw; height: auto; max-height: calc(100dvh - 7rem) }
dialog figcaption, dialog small { display: block; text-align: center }
dialog > div { display: flex; gap: .5rem }
dialog button { width: auto; padding: .4rem 1rem }`;

/** The site's style sheet. */
export const SITE_STYLE: string = `${BASE_STYLE}${TRANSCRIPT_STYLE}${HISTORY_STYLE}${LAYOUT}${LISTS}${MEDIA}\n`;
