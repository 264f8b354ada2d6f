import { extensionApi } from './api.ts';
import type { WorkerMessage, WorkerReplies } from './messages.ts';

export function sendToWorker<Message extends WorkerMessage>(
  message: Message,
): Promise<WorkerReplies[Message['type']]> {
  return extensionApi().runtime.sendMessage(message);
}
