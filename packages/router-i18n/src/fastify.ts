export { fastifyHandler } from './adapters/fastify';
