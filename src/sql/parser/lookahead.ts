import { type ILookaheadStrategy, LLkLookaheadStrategy } from 'chevrotain';

type ForChoice = ILookaheadStrategy['buildLookaheadForAlternation'];
type ForOption = ILookaheadStrategy['buildLookaheadForOptional'];

/** Works out each decision of the grammar when a statement first meets it. All at once, they would slow every start. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(place: Parameters<ForChoice>[0]): ReturnType<ForChoice> {
    let decide: ReturnType<ForChoice> | undefined;
    const build = (): ReturnType<ForChoice> => super.buildLookaheadForAlternation(place);
    return function (this: unknown, alternatives): number | undefined {
      decide ??= build();
      return decide.call(this, alternatives);
    };
  }

  override buildLookaheadForOptional(place: Parameters<ForOption>[0]): ReturnType<ForOption> {
    let decide: ReturnType<ForOption> | undefined;
    const build = (): ReturnType<ForOption> => super.buildLookaheadForOptional(place);
    return function (this: unknown): boolean {
      decide ??= build();
      return decide.call(this);
    };
  }
}
