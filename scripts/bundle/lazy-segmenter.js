// string-width, which yargs needs too, makes a segmenter as it loads. That takes longer than parsing the
// arguments, and most commands never use it. The bundle has this one in its place.

class LazySegmenter {
  /** @type {Intl.Segmenter | undefined} */
  #real;

  /** @param {string} text */
  segment(text) {
    this.#real ??= new globalThis.Intl.Segmenter();
    return this.#real.segment(text);
  }
}

export { LazySegmenter as "Intl.Segmenter" };
