import { Container } from 'inversify';
import { Refusal } from '../diagnostics/errors.js';
import type { Binding, Token } from './binding.js';
import type { Layer } from './layers.js';
import * as say from './messages.js';
import type { Owned } from './registry.js';

/** A binding with its needs resolved. */
export interface Step {
  readonly plugin: string;
  readonly binding: Binding;
  /** Where a run keeps its value. */
  readonly slot: number;
  readonly needs: readonly { readonly name: string; readonly step: Step; readonly ofReference: boolean }[];
}

/** Wires the layers of one edition: each is a child container of the one before. */
export class Wiring {
  readonly #container: Container;
  readonly #owners = new Map<string, Owned<Binding>>();
  #slots = 0;

  constructor(private readonly layers: readonly Layer[]) {
    let container = new Container({ jitless: true });
    for (const [depth, layer] of layers.entries()) {
      container = new Container({ parent: container, defaultScope: 'Singleton', jitless: true });
      for (const [id, owned] of layer.bindings) {
        // The second name stays reachable when a later layer shadows the first.
        const exactName = `${id}@${depth}`;
        const needs = Object.values(owned.item.needs).map((need) => this.#nameOf(need, depth));
        container.bind<Step>(exactName).toResolvedValue((...steps: Step[]) => this.#toStep(owned, steps), needs);
        container.bind<Step>(id).toService(exactName);
        this.#owners.set(id, owned).set(exactName, owned);
      }
    }
    this.#container = container;
  }

  has(id: string): boolean {
    return this.#container.isBound(id);
  }

  ids(): string[] {
    return [...new Set([...this.#owners.values()].map(({ item }) => item.id))];
  }

  /** `wantedBy` is the plugin to name if nothing is bound to the id. */
  resolve(id: string, wantedBy: string): Step {
    try {
      return this.#container.get<Step>(id);
    } catch (error) {
      // inversify knows services, not plugins: find the fault again to say whose it is.
      this.#diagnose(id, wantedBy, [], new Set());
      throw say.blame(wantedBy, id, error);
    }
  }

  #nameOf(need: Token<unknown>, depth: number): string {
    if (need.via !== 'replaced') return need.id;
    return `${need.id}@${this.layers.findLastIndex(({ bindings }, index) => index < depth && bindings.has(need.id))}`;
  }

  #toStep({ plugin, item: binding }: Owned<Binding>, steps: readonly Step[]): Step {
    const needs = Object.entries(binding.needs).flatMap(([name, { via }], index) => {
      const step = steps[index];
      return step ? [{ name, step, ofReference: via === 'reference' }] : [];
    });
    return { plugin, binding, slot: this.#slots++, needs };
  }

  #diagnose(name: string, wantedBy: string, waiting: readonly Owned<Binding>[], sound: Set<Owned<Binding>>): void {
    const owned = this.#owners.get(name);
    if (!owned) throw new Refusal([say.missingRequirement('', wantedBy, name.replace(/@-1$/, ''))]);
    if (sound.has(owned)) return;
    if (waiting.includes(owned)) {
      const circle = [...waiting.slice(waiting.indexOf(owned)), owned];
      throw new Refusal([
        say.cycle(
          '',
          circle.map(({ plugin, item }) => `${item.id} (${plugin})`),
        ),
      ]);
    }
    const depth = this.layers.findIndex(({ bindings }) => bindings.get(owned.item.id) === owned);
    for (const need of Object.values(owned.item.needs))
      this.#diagnose(this.#nameOf(need, depth), owned.plugin, [...waiting, owned], sound);
    sound.add(owned);
  }
}
