// The emulator's end of the protocol in ../../bridge/src/event.rs.
import fs from 'node:fs';

const STDIN = 0;
const STDOUT = 1;
const HEARTBEAT_NS = 1e6;

export class Bridge {
  constructor(clock) {
    this.clock = clock;
    const heartbeat = clock.createAlarm(() => {
      this.tell('heartbeat');
      heartbeat.schedule(HEARTBEAT_NS);
    });
    heartbeat.schedule(HEARTBEAT_NS);
  }

  tell(event) {
    fs.writeSync(STDOUT, `${Math.round(this.clock.nanos)} ${event}\n`);
  }

  // Emulated time stands still until the one-byte answer comes.
  ask(question) {
    this.tell(question);
    const answer = Buffer.alloc(1);
    if (fs.readSync(STDIN, answer) === 0) process.exit(0);
    return answer[0];
  }

  crash(reason) {
    this.tell(`crash ${reason}`);
    process.exit(1);
  }
}
