import { colourOf } from '../../drawing/inks.ts';
import { FONT_FAMILY } from '../../drawing/text.ts';
import { STATUSES } from '../../findings/finding.ts';

const tones = [...STATUSES, 'muted' as const].map((tone) => `.${tone}{color:${colourOf(tone)}}`).join('');

export const REVIEW_STYLE = `
*{box-sizing:border-box}
body{margin:0;background:${colourOf('paper')};color:${colourOf('ink')};font:15px/1.45 ${FONT_FAMILY}}
nav{display:flex;flex-wrap:wrap;gap:4px 18px;padding:10px 24px;background:#fff;border-bottom:1px solid ${colourOf('faint')};font-size:14px}
@media (min-width:900px){nav{position:sticky;top:0;z-index:1}section{scroll-margin-top:70px}}
a{color:${colourOf('accent')}}
main,footer{max-width:1280px;margin:auto;padding:0 24px 24px}
h1,h2{margin:36px 0 14px;padding-bottom:6px;border-bottom:2px solid;overflow-wrap:anywhere}
h3{margin:26px 0 8px}
p,td{white-space:pre-line;overflow-wrap:anywhere}
.scroll{overflow-x:auto}
table{width:100%;min-width:640px;border-collapse:collapse;table-layout:fixed;font-size:14px}
th,td{padding:5px 8px;text-align:left;vertical-align:top;border-bottom:1px solid ${colourOf('faint')}}
th{background:${colourOf('ballast')}}
td span{display:block}
.number{text-align:right;font-variant-numeric:tabular-nums}
.bold{font-weight:bold}
.verdict{margin:16px 0;padding:12px 18px;border-left:6px solid;background:#fff}
.verdict strong{font-size:24px}
.verdict p{margin:4px 0 0;color:${colourOf('ink')}}
figure{margin:12px 0}
figure>div>svg{display:block;width:100%;height:auto}
figure:has(:checked)>div>svg{width:auto}
figure label{font-size:14px}
${tones}
@media print{nav,figure label{display:none}tr,figure{break-inside:avoid}}
`;
