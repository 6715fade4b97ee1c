// Runs in each page before its own scripts. It works labs and reads clocks there, so that no figure holds the driver's delay.
{
  const nameOf = ({ node }) =>
    (node?.closest ? node : node?.parentElement)?.closest('[class]')?.getAttribute('class');
  const entries = { longtask: [], 'layout-shift': [] };
  // What moved is named at once, since it may soon leave the page.
  const named = (entry) => Object.assign(entry, { moved: entry.sources?.map(nameOf) });
  for (const type of Object.keys(entries))
    new PerformanceObserver((list) => entries[type].push(...list.getEntries().map(named))).observe({ type });

  const labOf = (id) => document.querySelector(id ? `[data-lab="${id}"]` : '[data-lab]');
  const statusOf = (lab) => lab.querySelector('.lab-status').textContent;
  const isLive = (lab) => lab.querySelector('.lab-panel > .lab-views') !== null;
  const isBusy = (lab) => ['loading', 'running'].includes(lab.dataset.state);
  const awaitsPicture = (lab) => isBusy(lab) && !/^(Sweeping|Grading)/.test(statusOf(lab));

  const until = (target, holds) =>
    new Promise((resolve, reject) => {
      const check = () => {
        if (!holds()) return;
        observer.disconnect();
        resolve();
      };
      const observer = new MutationObserver(check);
      observer.observe(target, { subtree: true, childList: true, characterData: true, attributes: true });
      setTimeout(() => reject(new Error(`A minute passed without ${holds}`)), 60_000);
      check();
    });

  /** The time just after the next frame has been laid out and painted. */
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      }),
    );

  const settled = async (lab) => {
    await until(lab, () => !isBusy(lab));
    const fault = lab.querySelector('.lab-notice[role=alert] button')?.parentElement.textContent;
    if (fault) throw new Error(`${lab.dataset.lab}: ${fault}`);
    return painted();
  };

  /** A slider goes to stops spread over its track, so that no move repeats an earlier one. */
  function turn(knob, move) {
    const slider = [...knob.querySelectorAll('[type=range]')].at(-1);
    const options = [...knob.querySelectorAll('[type=radio]')];
    if (slider) {
      const stop = Math.round(slider.max * ((0.3 + 0.618 * move) % 1));
      slider.value = stop === slider.valueAsNumber ? (stop + 1) % (Number(slider.max) + 1) : stop;
      slider.dispatchEvent(new Event('input'));
    } else if (options.length > 0) {
      options[(options.findIndex(({ checked }) => checked) + 1) % options.length].click();
    } else knob.querySelector('[role=switch]').click();
  }

  /** The SQL of the latest run, which the editor may show only in part. */
  let script = '';
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (job, ...rest) {
    if (job?.type === 'run') script = `${job.sql};${job.lab.workload}`;
    postMessage.call(this, job, ...rest);
  };

  /** Every span from a request to the end of its run, sweep included. */
  const runs = [];
  addEventListener('DOMContentLoaded', () => {
    for (const lab of document.querySelectorAll('[data-lab]')) {
      let run;
      new MutationObserver(() => {
        if (isBusy(lab) && !run) {
          run = { id: lab.dataset.lab, from: performance.now(), to: Number.POSITIVE_INFINITY };
          runs.push(run);
        } else if (!isBusy(lab) && run) {
          const ended = run;
          run = undefined;
          painted().then((to) => Object.assign(ended, { to }));
        }
      }).observe(lab, { attributeFilter: ['data-state'] });
    }
  });

  globalThis.probe = {
    /** Milliseconds from the start of the navigation to the first picture that the engine made. */
    firstResult: new Promise((resolve) =>
      addEventListener('DOMContentLoaded', () => {
        const lab = labOf();
        if (!lab) return;
        if (lab.getBoundingClientRect().top > innerHeight) lab.scrollIntoView({ behavior: 'instant' });
        until(lab, () => isLive(lab))
          .then(painted)
          .then(resolve, () => resolve(Number.NaN));
      }),
    ),
    painted,

    /** Scrolls to a lab, and gives the layout shift until its editor has loaded. A challenge does not run unasked. */
    async wake(id) {
      const lab = labOf(id);
      // The first lab wakes as the page loads.
      const from = lab === labOf() ? 0 : performance.now();
      lab.scrollIntoView({ behavior: 'instant', block: 'center' });
      await until(lab, () => lab.querySelector('.view-line'));
      await settled(lab);
      await painted();
      const shifts = entries['layout-shift'].filter(({ startTime }) => startTime >= from);
      return {
        shift: shifts.reduce((sum, { value }) => sum + value, 0),
        moved: shifts.flatMap(({ moved }) => moved),
        live: isLive(lab),
        knobs: [...lab.querySelectorAll('[data-knob]')].map(({ dataset }) => dataset.knob),
      };
    },

    /** Milliseconds from pressing a button, or moving a knob, to the new picture. It does not wait for a sweep. */
    async time(id, { button, knob, move }) {
      const lab = labOf(id);
      const from = performance.now();
      if (knob) turn(lab.querySelector(`[data-knob="${knob}"]`), move);
      else [...lab.querySelectorAll('button')].find((each) => each.textContent.trim() === button).click();
      await until(lab, () => awaitsPicture(lab));
      await until(lab, () => !awaitsPicture(lab));
      return { millis: (await painted()) - from, script };
    },

    settle: (id) => settled(labOf(id)),

    /** Follows a sweep that is under way: how many points it had left, and how many different frames showed them. */
    async followSweep(id) {
      const lab = labOf(id);
      const [, next, last] = statusOf(lab).match(/run (\d+) of (\d+)/) ?? [];
      if (!next) return null;
      const frames = new Set();
      while (isBusy(lab)) {
        await painted();
        frames.add(lab.querySelector('.lab-views').innerHTML);
      }
      return { points: last - next + 1, frames: frames.size };
    },

    /** The tasks of 50 ms or more, each with the lab whose run it fell in. */
    longTasks() {
      const runOf = ({ startTime, duration }) =>
        runs.find(({ from, to }) => startTime < to && startTime + duration > from);
      return entries.longtask.map((task) => ({ millis: task.duration, id: runOf(task)?.id }));
    },
  };
}
