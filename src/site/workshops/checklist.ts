/** The host's checklist. It is data, so that /workshops/ and the search show the same words. */
export interface Task {
  id: string;
  title: string;
  /** Backticks mark code. */
  text: string;
  command?: string;
  link?: { label: string; path: string };
}

export const BEFORE: Task[] = [
  {
    id: 'send-the-check',
    title: 'Send attendees the check page',
    text: 'Do it a week ahead, and ask them to open it on the laptop that they will bring. It tries the engine, storage and offline use, and says what to do about each failure. They need no account and install nothing.',
    link: { label: 'Open the check page', path: '/workshops/check/' },
  },
  {
    id: 'rehearse',
    title: 'Solve the challenges, then print',
    text: 'Work through your agenda once, without its answer key. Then set your start time on its page, and print everything for yourself and the timetable for the room.',
  },
  {
    id: 'save-offline',
    title: 'Save the site for offline use',
    text: 'A room that downloads the engine all at once can stall the Wi-Fi. Save the site on your laptop, and ask attendees to do the same at home. Every page, lab and search then works with the network off.',
  },
];

export const ON_THE_DAY: Task[] = [
  {
    id: 'serve-the-room',
    title: 'With no internet, serve the room',
    text: 'One laptop can serve everyone on its network. Install Lakehouse Lab on it while you are still online, and run this in the room. It prints the address to hand out, and a QR code. Try it from a second device first: guest networks often keep devices apart.',
    command: 'lakehouse-lab serve --host',
  },
  {
    id: 'present',
    title: 'Teach from presenter mode',
    text: 'Any chapter opens as slides, with live labs, your notes, a timer and a QR code for the current lab. Move with the arrow keys or a clicker. An agenda links each of its sections to the right slide.',
  },
  {
    id: 'collect-results',
    title: 'Collect the results',
    text: 'Before they leave, attendees export their progress as one file. Drop the files on the progress page to see who solved what, with their SQL, and save that as CSV.',
    link: { label: 'Open the progress page', path: '/progress/' },
  },
];
