import { Email } from '../email/email';
import { Exec } from '../exec/exec';
import type { ReturnSubjects } from '../exec/types';
import { Http } from '../http/http';
import { IoChmod } from '../io/chmod';
import { IoCopy } from '../io/copy';
import { IoDelete } from '../io/delete';
import { IoMkdir } from '../io/mkdir';
import { IoMove } from '../io/move';
import { IoRead } from '../io/read';
import { IoWrite } from '../io/write';

/** Each operation's type, by its name. Add your own by declaration merging. */
export interface Operations {
  io_Read: IoRead;
  io_Write: IoWrite;
  io_Delete: IoDelete;
  io_Mkdir: IoMkdir;
  io_Chmod: IoChmod;
  io_Copy: IoCopy;
  io_Move: IoMove;
  exec: Exec;
  email: Email;
  http: Http;
}

/** For the operations whose result depends on a setter: all that a mock may have to give. */
export interface PossibleResults {
  io_Read: string | Buffer;
  exec: ReturnSubjects[keyof ReturnSubjects];
}

export const BUILT_IN_OPERATIONS = {
  io_Read: IoRead,
  io_Write: IoWrite,
  io_Delete: IoDelete,
  io_Mkdir: IoMkdir,
  io_Chmod: IoChmod,
  io_Copy: IoCopy,
  io_Move: IoMove,
  exec: Exec,
  email: Email,
  http: Http,
};
