// Stands in for Intl.Segmenter in the bundle. Libraries make one as they load, and the first takes 30 ms.
let graphemes: Intl.Segmenter | undefined;

class LazySegmenter {
  segment(text: string): Intl.Segments {
    graphemes ??= new globalThis.Intl.Segmenter();
    return graphemes.segment(text);
  }
}

export { LazySegmenter as 'Intl.Segmenter' };
