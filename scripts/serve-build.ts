/** Serves a build to the browser tests, with the command's own server: `FOLDER PORT`. */
import { createStaticServer } from '../cli/static-server.ts';

const [folder, port] = process.argv.slice(2);
createStaticServer(folder).listen(Number(port), '127.0.0.1');
