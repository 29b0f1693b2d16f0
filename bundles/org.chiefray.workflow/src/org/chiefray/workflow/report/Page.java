package org.chiefray.workflow.report;

/** The frame and the style of report.html. Its policy lets it run and fetch nothing. */
final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s: projector calibration</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1d2630; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1.2rem; }
      h1 { font-size: 1.8rem; line-height: 1.2; margin: 0; }
      h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; padding-bottom: .25rem; border-bottom: 2px solid #1d2630; break-after: avoid; }
      h1, li, .figures td, th[scope=row] { overflow-wrap: anywhere; }
      header p, small, figcaption, .note { color: #56626e; }
      header p { margin: .3rem 0 1.2rem; }
      small { display: block; }
      figcaption, .note, small { font-size: .85rem; }
      .verdict { border-left: 6px solid; padding: .8rem 1.1rem; }
      .verdict strong { font-size: 1.2rem; }
      .verdict ul { margin: .3rem 0 0; padding-left: 1.2rem; }
      .good { border-color: #1a7f4b; background: #ebf7f0; }
      .fair { border-color: #b87700; background: #fff6e0; }
      .poor { border-color: #c0302b; background: #fdeceb; }
      .columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%%), 1fr)); gap: 0 2.5rem; align-items: start; }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; width: 100%%; font-variant-numeric: tabular-nums; }
      th, td { text-align: left; vertical-align: top; padding: .3rem .8rem .3rem 0; border-bottom: 1px solid #dde2e7; }
      th { font-weight: 500; }
      th[scope=col] { color: #56626e; font-size: .85rem; }
      .numbers td, .numbers th + th { text-align: right; }
      .figures th { width: 45%%; }
      figure { margin: 1rem 0; }
      figure, tr { break-inside: avoid; }
      img { display: block; max-width: 100%%; max-height: 40rem; margin-bottom: .4rem; }
      svg { display: block; width: 100%%; max-height: 26rem; font-size: 13px; }
      svg text { fill: #56626e; }
      svg.bar { display: inline-block; width: 5rem; height: .7rem; }
      .frame { fill: #f5f7f9; stroke: #8b96a1; }
      .rule { fill: none; stroke: #c5ccd3; }
      .data { fill: #1f6fb5; }
      .line { fill: none; stroke: #1f6fb5; stroke-width: 1.2; }
      .dots { stroke: #1f6fb5; stroke-width: 3.5; stroke-linecap: round; }
      .mark { fill: none; stroke: #c0302b; stroke-width: 1.6; }
      @media print { body { margin: 0; font-size: 12px; } }
      </style>
      </head>
      <body>
      <header><h1>%1$s</h1><p>%2$s</p></header>
      <main>
      %3$s
      </main>
      </body>
      </html>
      """;

  private Page() {}

  static String of(String title, String subtitle, Html body) {
    return Html.of(TEMPLATE, title, subtitle, body).toString();
  }
}
