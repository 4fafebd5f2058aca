/** How to put a manifest into Excel on a system, as lines to print. */
export function sideloadingSteps(platform: string, manifestPath: string, id: string): string[] {
  const web = [
    "Excel for the web",
    "  Choose Home > Add-ins > More Settings > Upload My Add-in, and pick the manifest.",
  ];
  if (platform === "win32") {
    const key = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
    return [
      "Excel for Windows",
      "  1. In another terminal, run:",
      `     reg add ${key} /v ${id} /t REG_SZ /d "${manifestPath}" /f`,
      "  2. Restart Excel, choose Home > Add-ins, and pick QuadRoot.",
      ...web,
    ];
  }
  if (platform === "darwin") {
    const folder = "~/Library/Containers/com.microsoft.Excel/Data/Documents/wef";
    return [
      "Excel for Mac",
      "  1. In another terminal, run:",
      `     mkdir -p ${folder} && cp "${manifestPath}" ${folder}/quadroot.xml`,
      "  2. Restart Excel, choose Home > Add-ins, and pick QuadRoot.",
      ...web,
    ];
  }
  return web;
}
