// Puts the page together.
import { filesView, acceptDroppedFiles } from "./files/files-view.js";
import { arrangeView } from "./lights/arrange-view.js";
import { lightsView } from "./lights/lights-view.js";
import { moreView } from "./more/more-view.js";
import { textView } from "./more/text-view.js";
import { startPreview } from "./preview/live-preview.js";
import { startTransport } from "./preview/transport.js";
import { galleryView } from "./scenes/gallery-view.js";
import { sceneView } from "./scenes/scene-view.js";
import { scenesView } from "./scenes/scenes-view.js";
import { scheduleView } from "./schedule/schedule-view.js";
import { setupView } from "./setup/setup-view.js";
import { startRouter } from "./shell/router.js";
import { startHeader } from "./show/header.js";
import { canEdit, connect, isNewShow } from "./show/session.js";

/** @type {Route[]} */
const routes = [
  { name: "scenes", view: scenesView, tab: "Scenes" },
  { name: "scene", view: sceneView, under: "scenes" },
  { name: "effects", view: galleryView, tab: "Effects" },
  { name: "schedule", view: scheduleView, tab: "Schedule" },
  { name: "files", view: filesView, tab: "Files" },
  { name: "lights", view: lightsView, tab: "Lights" },
  { name: "arrange", view: arrangeView, under: "lights" },
  { name: "setup", view: setupView, under: "lights" },
  { name: "more", view: moreView, tab: "More" },
  { name: "text", view: textView, under: "more" },
];

await connect();
startHeader();
startTransport();
startPreview();
if (isNewShow()) history.replaceState(null, "", "#/setup");
if (canEdit()) acceptDroppedFiles();
startRouter(canEdit() ? routes : routes.filter(({ name }) => name === "scenes" || name === "lights"));
