/** The cells before a lab's own SQL: what the notebook is, its parameter, its session and its schema. */
import { quoteName } from '../../plan/names.ts';
import { FEATURES } from '../../settings/features.ts';
import type { Command } from '../../sql/ast.ts';
import { formatNumber } from '../format.ts';
import { parametersIn } from '../parameters.ts';
import type { Lab } from '../schema.ts';
import { CHECKPOINTS, FLOW_NOTE, RUN_FLOW } from './flows.ts';
import { type Cell, code, markdown } from './ipynb.ts';
import { isLabKey, withoutLabKeys } from './lab-keys.ts';
import { platformNames, proprietaryNeed } from './proprietary.ts';
import { pythonString } from './python.ts';
import { isClusterKey } from './statements.ts';

const SESSION = `try:
    spark  # Databricks and Fabric provide it.
except NameError:
    # Plain Jupyter needs Java 17 and: pip install delta-spark
    from delta import configure_spark_with_delta_pip
    from pyspark.sql import SparkSession

    builder = (
        SparkSession.builder
        .config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
        .config("spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog")
        .config("spark.sql.sources.default", "delta")
    )
    spark = configure_spark_with_delta_pip(builder).getOrCreate()`;

function introduction({ id, title, feature }: Lab): Cell {
  const owned = feature && FEATURES[feature];
  return markdown(
    `# ${withoutLabKeys(title)}`,
    `The lab \`${id}\` of Lakehouse Lab, for real Spark and Delta Lake. Run the cells from the top, and open the Spark UI to see what each statement read, shuffled and wrote.`,
    'Every table is made in a schema of the notebook’s own. Each run from the top drops that schema and makes it again, so keep nothing else in it.',
    ...(owned
      ? [
          `**${owned.label} needs ${platformNames(owned.platforms)}.** Elsewhere you get the same rows without it.`,
        ]
      : []),
  );
}

function growthNote(lab: Lab, scale: number): string {
  if (!lab.setup.some(({ sql }) => parametersIn(sql).includes('grow')))
    return 'This lab’s tables have a fixed size, so `GROW` changes nothing here.';
  const start =
    '`GROW` multiplies the rows of the tables whose SQL holds `{grow}`. At 1 you get the lab’s rows.';
  if (scale <= 1)
    return `${start} The lab takes their sizes as they are, so 1 is its scale. Try 100 for work that you can time.`;
  return `${start} The lab counts each byte as ${formatNumber(scale)} against a size setting, so **\`GROW = ${Math.round(scale)}\`** comes near the sizes that it shows. With less, Spark may choose other plans and write fewer files. Work up in steps: storage and time grow with it.`;
}

/** Statements that undo what an earlier run of the notebook left in the session. */
function undoing(command: Command): string[] {
  if (command.kind === 'create-view' && command.temporary)
    return [`DROP VIEW IF EXISTS ${quoteName(command.view.text)}`];
  if (command.kind === 'cache-table' && command.query)
    return [`DROP VIEW IF EXISTS ${quoteName(command.table.text)}`];
  if (command.kind !== 'set' || !command.key || command.value === undefined) return [];
  const key = command.key.text;
  if (isLabKey(key) || isClusterKey(key) || proprietaryNeed(command)) return [];
  return [`RESET ${/^[\w.]+$/.test(key) ? key : quoteName(key)}`];
}

function schemaCell(lab: Lab, commands: Command[]): Cell {
  const undone = [...new Set(commands.flatMap(undoing)), 'SET spark.sql.session.timeZone = UTC'];
  const source = `import hashlib

# A schema for each person, so that a class can share a cluster.
user = spark.sql("SELECT current_user()").first()[0]
SCHEMA = "lakehouse_lab_${lab.id.toLowerCase().replace(/\W/g, '_')}_" + hashlib.sha256(user.encode()).hexdigest()[:8]

# The L makes row counts BIGINT, since they can outgrow INT.
grow = "1" if int(GROW) == 1 else f"{int(GROW)}L"


def run_sql(statement):
    """Runs a statement in the notebook's schema, whichever one the session was in."""
    spark.sql(f"USE {SCHEMA}")
    return spark.sql(statement)


# A new local session forgets a schema but keeps its files. Creating it first lets DROP remove them.
spark.sql(f"CREATE SCHEMA IF NOT EXISTS {SCHEMA}")
spark.sql(f"DROP SCHEMA {SCHEMA} CASCADE")
spark.sql(f"CREATE SCHEMA {SCHEMA}")
${undone.map((sql) => `run_sql(${pythonString(sql)})`).join('\n')}
print("The tables go in", SCHEMA)`;
  return code(source, 'session');
}

function scaleOf(setup: Command[]): number {
  const set = setup.findLast((command) => command.kind === 'set' && command.key?.text === 'lab.scale');
  return set?.kind === 'set' ? Number(set.value) : 1;
}

/** `commands` are all of the notebook's, those of `setup` among them. */
export function openingCells(lab: Lab, setup: Command[], commands: Command[]): Cell[] {
  return [
    introduction(lab),
    markdown('## Size', growthNote(lab, scaleOf(setup))),
    code('GROW = 1', 'parameters'),
    markdown(
      '## Session',
      'You need the right to create a schema. On Fabric, first attach a lakehouse that has schemas.',
    ),
    code(SESSION, 'session'),
    schemaCell(lab, commands),
    ...(commands.some(({ kind }) => kind === 'create-flow')
      ? [markdown('## Streams', FLOW_NOTE), code(`${CHECKPOINTS}\n\n\n${RUN_FLOW}`, 'session')]
      : []),
  ];
}
