/** For `node --import`: ends standard error with the process's peak memory, in kB. */
export const REPORT_PEAK =
  "data:text/javascript,process.on('exit',()=>process.stderr.write(String(process.resourceUsage().maxRSS)))";
