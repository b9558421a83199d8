/** The `appId` of electron-builder.yml. */
export const APP_ID = 'app.chartroom.desktop';
