/** Runs a grammar (see notation.ts) on Chevrotain, and remembers what it would have accepted when it fails. */
import { EmbeddedActionsParser, type IToken, type ParserMethod, type TokenType } from 'chevrotain';
import type { Span } from '../../plan/errors.ts';
import { Brackets } from './brackets.ts';
import { MAX_NESTING, tooDeep, withinStack } from './limits.ts';
import { LazyLookahead } from './lookahead.ts';
import { spanOf, spelling, VOCABULARY } from './tokens.ts';

/** Decides between alternatives that start with the same token. It must not consume. */
export type Gate = (parser: Parser) => boolean;

/** A piece of grammar that yields a T. */
export interface Part<T> {
  compile(scope: Scope): () => T;
  /** How it may start, in words for an error message. */
  expected(): string[];
  gate?: Gate;
  mayBeEmpty?: boolean;
}

/** One Chevrotain rule, in which each choice, option and loop needs a number of its own. */
interface Scope {
  parser: Parser;
  nextIndex(): number;
}

export interface Failure {
  /** Of the token that did not fit; the number of tokens if the text ended too soon. */
  index: number;
  expected: string[];
}

type Outcome<T> = { value: T } | Failure;

type Rule<T> = ParserMethod<[], T>;

export class Parser extends EmbeddedActionsParser {
  brackets = new Brackets([]);
  /** The index of the next token. */
  position = 0;
  #depth = 0;
  #tried: Part<unknown>[] = [];
  #summarised = false;
  readonly #rules = new Map<Part<unknown>, () => Rule<unknown>>();

  constructor(entries: Part<unknown>[]) {
    // Chevrotain's checks reject alternatives that share a first token; here gates and order decide.
    super(VOCABULARY, { maxLookahead: 1, lookaheadStrategy: new LazyLookahead(), skipValidations: true });
    for (const entry of entries) this.#ruleFor(entry);
    this.performSelfAnalysis();
  }

  #ruleFor<T>(body: Part<T>): () => Rule<T> {
    if (!this.#rules.has(body)) {
      const name = `rule${this.#rules.size}`;
      // Registered before it is compiled, as the body may lead back to itself.
      this.#rules.set(body, () => rule);
      let index = 0;
      const rule = this.RULE(name, body.compile({ parser: this, nextIndex: () => index++ }));
    }
    return this.#rules.get(body) as () => Rule<T>;
  }

  /** `entry` must be one of those given to the constructor. */
  parse<T>(entry: Part<T>, tokens: IToken[]): Outcome<T> {
    this.input = [...tokens];
    this.brackets = new Brackets(tokens);
    this.#depth = 0;
    this.#moveTo(0);
    const value = withinStack(
      () => this.#ruleFor(entry)().call(this),
      () => spanOf(this.peek()),
    );
    const [error] = this.errors;
    if (!error) return { value };
    const expected = this.#tried.flatMap((part) => part.expected());
    if (error.name === 'NotAllInputParsedException') expected.push('the end of the statement');
    return { index: this.position, expected: [...new Set(expected)] };
  }

  #moveTo(position: number): void {
    this.position = position;
    this.#tried = [];
    this.#summarised = false;
  }

  /** Notes that `part` could come next. A summary speaks for all the parts inside it. */
  note(part: Part<unknown>, isSummary = false): void {
    if (this.RECORDING_PHASE || this.#summarised) return;
    this.#tried.push(part);
    this.#summarised = isSummary;
  }

  peek(distance = 0): IToken {
    return this.LA(distance + 1);
  }

  spelling(distance = 0): string {
    return spelling(this.peek(distance));
  }

  spanFrom(first: IToken): Span {
    return spanOf(first, this.LA(0));
  }

  descend(levels: number): void {
    this.#depth += levels;
    if (this.#depth > MAX_NESTING) throw tooDeep(spanOf(this.peek()));
  }

  take(type: TokenType): IToken {
    const token = this.CONSUME(type);
    this.#moveTo(this.position + 1);
    return token;
  }

  compileRule<T>(body: Part<T>): () => T {
    const rule = this.#ruleFor(body);
    return () => this.SUBRULE(rule());
  }

  compileChoice<T>(scope: Scope, parts: Part<T>[]): () => T {
    const index = scope.nextIndex();
    const alternatives = parts.map((part) => ({ ALT: part.compile(scope), ...this.#gateOf(part) }));
    return () => this.or(index, alternatives);
  }

  compileOption<T>(scope: Scope, part: Part<T>): () => T | undefined {
    const index = scope.nextIndex();
    const option = { DEF: part.compile(scope), ...this.#gateOf(part) };
    return () => {
      this.note(part);
      return this.option(index, option);
    };
  }

  compileLoop<T>(scope: Scope, part: Part<T>): () => T[] {
    const index = scope.nextIndex();
    const run = part.compile(scope);
    const gate = this.#gateOf(part);
    return () => {
      const results: T[] = [];
      this.many(index, { DEF: () => results.push(run()), ...gate });
      this.note(part);
      return results;
    };
  }

  #gateOf({ gate }: Part<unknown>): { GATE?: () => boolean } {
    return gate ? { GATE: () => gate(this) } : {};
  }
}
