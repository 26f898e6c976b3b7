/** The script for sites with no endpoint is built with this false, which leaves out all that only a server needs. */
export const MAY_HAVE_SERVER = true;
