import type { JSX } from 'preact';
import type { PlanNode, PlanReport } from '../../../engine/report.ts';
import { type Picker, usePicked } from './picker.ts';
import { flatten } from './plan-nodes.ts';
import { Scroller } from './Scroller.tsx';
import { Why } from './Why.tsx';
import './plan-trees.css';

/** A word to show on some operators. */
type Marks = Map<PlanNode, string>;

interface BranchProps {
  node: PlanNode;
  first: number;
  picker: Picker;
  marks?: Marks;
}

/** `first` numbers the node among all that are drawn; its descendants follow it in order. */
function Branch({ node, first, picker, marks }: BranchProps): JSX.Element {
  return (
    <li>
      <button {...picker.item(first)} class="plan-node" data-role={node.role} data-mark={marks?.get(node)}>
        {node.name} <small>{node.detail.replace(/#\d+L?|^parquet (\w+\.)*/g, '')}</small>
      </button>
      {node.children.length > 0 && (
        <ul>
          {node.children.map((child, index) => (
            <Branch
              key={index}
              node={child}
              first={first + 1 + node.children.slice(0, index).flatMap(flatten).length}
              picker={picker}
              marks={marks}
            />
          ))}
        </ul>
      )}
    </li>
  );
}

/** The plan as a tree, or the first and final plans side by side when they differ. */
export function PlanTrees({
  plan: { initial, final },
  marks,
}: {
  plan: PlanReport;
  marks?: Marks;
}): JSX.Element {
  const shape = (root: PlanNode): string =>
    flatten(root)
      .map(({ name }) => name)
      .join();
  const roots = final && shape(final) !== shape(initial) ? [initial, final] : [final ?? initial];
  const titles =
    roots.length === 2 ? ['First plan', 'Final plan'] : [final ? 'Plan' : 'Plan, before running'];
  const nodes = roots.flatMap(flatten);
  const [picked, picker] = usePicked(nodes);
  return (
    <>
      <Scroller label="Plan drawing">
        <div class="plan-trees">
          {roots.map((root, index) => (
            <div key={titles[index]}>
              <p class="eyebrow">{titles[index]}</p>
              <ul class="plan-tree">
                <Branch node={root} first={index * flatten(initial).length} picker={picker} marks={marks} />
              </ul>
            </div>
          ))}
        </div>
      </Scroller>
      <Why prompt="Rows flow upwards, from the scans. Select an operator to see all of it.">
        {picked && (
          <p>
            <strong>{picked.name}</strong> <code>{picked.detail}</code>
          </p>
        )}
      </Why>
    </>
  );
}
