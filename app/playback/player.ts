import { useTransport } from '../stores/transport.ts';

export function startPlayer(): void {
  seek(0);
}

export function seek(seconds: number): void {
  useTransport.setState({ seconds });
}

export function play(): void {
  useTransport.setState({ playing: true });
}

export function pause(): void {
  useTransport.setState({ playing: false });
}
