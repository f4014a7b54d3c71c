import { optionTable } from '../options.ts';

const REQUEST_OPTIONS = `
  X/request= H/header= url= url-query= request-target= G/get I/head g/globoff path-as-is
  d/data= data-ascii= data-raw= data-binary= data-urlencode= json= F/form= form-string= T/upload-file=
  u/user= basic digest oauth2-bearer= b/cookie= c/cookie-jar= e/referer= A/user-agent= r/range= compressed
  L/location max-redirs= k/insecure m/max-time= 0/http1.0 http1.1`;

/** These change only what curl prints or saves. */
const OUTPUT_OPTIONS = `
  s/silent S/show-error v/verbose i/include show-headers o/output= O/remote-name remote-name-all output-dir=
  J/remote-header-name R/remote-time create-dirs w/write-out= D/dump-header= f/fail fail-with-body
  fail-early #/progress-bar no-progress-meter N/no-buffer styled-output no-styled-output trace= trace-ascii=
  trace-time stderr= q/disable`;

export const CURL_OPTIONS = optionTable(REQUEST_OPTIONS + OUTPUT_OPTIONS);
