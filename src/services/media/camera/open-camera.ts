const ERROR_MESSAGES: Partial<Record<string, string>> = {
  NotAllowedError:
    'The camera is not allowed. Allow it from the address bar, or in the system’s privacy settings.',
  NotFoundError: 'No camera was found. Connect one.',
};

export const CAMERA_FRAME_RATE = 24;

/** Opens the chosen camera, or the default one if that is gone. Only a visible page can show Chrome's prompt. */
export async function openCamera(deviceId: string): Promise<MediaStream> {
  const isConnected = (await listCameras()).some((device) => device.deviceId === deviceId);
  try {
    return await navigator.mediaDevices.getUserMedia({
      video: {
        width: 480,
        height: 480,
        frameRate: CAMERA_FRAME_RATE,
        ...(isConnected && { deviceId: { exact: deviceId } }),
      },
    });
  } catch (error) {
    throw new Error(
      ERROR_MESSAGES[(error as Error).name] ??
        'The camera could not be opened. Close other programs that use it.',
    );
  }
}

/** The list is empty until the user has allowed the camera. */
export async function listCameras(): Promise<MediaDeviceInfo[]> {
  const devices = await navigator.mediaDevices.enumerateDevices();
  return devices.filter(({ kind, deviceId }) => kind === 'videoinput' && deviceId);
}
